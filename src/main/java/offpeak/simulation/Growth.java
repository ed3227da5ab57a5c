package offpeak.simulation;

import offpeak.model.Behaviour;
import offpeak.model.Loads;
import offpeak.model.Network;

/** How discounts are felt, and the new requests that they bring. */
public final class Growth {
  /**
   * The new requests of a day.
   *
   * @param revenue the sum of their list prices
   * @param weight the sum of their contracts' weights
   */
  public record Added(long requests, double revenue, double weight) {
    public static final Added NOTHING = new Added(0, 0, 0);
  }

  private final Places places;
  private final Network network;
  private final Behaviour behaviour;

  public Growth(Places places) {
    this.places = places;
    network = places.network();
    behaviour = network.behaviour();
  }

  public boolean bringsRequests() {
    return behaviour.elasticity() > 0;
  }

  /** What takes the place of each discount in people's choice. It may be the same array. */
  public double[] felt(double[] discounts) {
    if (behaviour.responseExponent() == 1) {
      return discounts;
    }
    double[] felt = new double[discounts.length];
    for (int place = 0; place < felt.length; place++) {
      if (discounts[place] > 0) {
        double price = network.listPrice(places.klass(place / network.nodes()));
        felt[place] = behaviour.felt(discounts[place], price);
      }
    }
    return felt;
  }

  /** Adds a day's new requests to the users of each place, given the discounts as they are felt. */
  public Added addTo(long[] users, double[] felt, RecordedDay record, Chance.Draws day) {
    if (!bringsRequests()) {
      return Added.NOTHING;
    }
    Loads baseline = record.baseline();
    Arrivals arrivals = new Arrivals();
    long requests = 0;
    double revenue = 0;
    double weight = 0;
    for (int layer = 0; layer < places.layers(); layer++) {
      int klass = places.klass(layer);
      double price = network.listPrice(klass);
      long ofClass = 0;
      for (int node = 0; node < network.nodes(); node++) {
        int place = places.place(layer, node);
        if (felt[place] > 0 && baseline.users(klass, node) > 0) {
          arrivals.start(day, place);
          int count =
              arrivals.upTo(
                  behaviour.elasticity() * felt[place] / price * baseline.users(klass, node));
          users[place] += count;
          ofClass += count;
        }
      }
      requests += ofClass;
      revenue += price * (double) ofClass;
      weight += network.contractOf(klass).weight() * (double) ofClass;
    }
    return new Added(requests, revenue, weight);
  }
}
