package offpeak.solver.search;

import java.util.Arrays;
import offpeak.model.Loads;
import offpeak.simulation.Arrivals;
import offpeak.simulation.Chance;

/** The new requests that each level of one lever would bring on one day. One for a thread. */
final class NewRequests {
  private final Levers levers;
  private final Arrivals arrivals = new Arrivals();

  /** For each level, the mean of the new requests for each request of the baseline. */
  private final double[] rates;

  private int[] places = new int[1];

  /** By {@code entry × levels + level}. */
  private int[] counts;

  private int size;

  NewRequests(Levers levers, double elasticity) {
    this.levers = levers;
    rates = new double[levers.levels()];
    Arrays.setAll(rates, level -> levers.felt.money(level, elasticity));
    counts = new int[rates.length];
  }

  /** Makes an entry for each of the lever's places that gets any at its highest level. */
  void draw(int lever, Loads baseline, Chance.Draws day) {
    size = 0;
    for (int at = levers.firstPlace[lever]; at != Levers.NONE; at = levers.nextPlace[at]) {
      int requests = baseline.users(levers.classAt[at], levers.nodeAt[at]);
      if (requests > 0) {
        if (size == places.length) {
          places = Arrays.copyOf(places, 2 * size);
          counts = Arrays.copyOf(counts, 2 * size * rates.length);
        }
        arrivals.start(day, at);
        int count = 0;
        for (int level = 1; level < rates.length; level++) {
          count = arrivals.upTo(rates[level] * requests);
          counts[size * rates.length + level] = count;
        }
        places[size] = at;
        size += count > 0 ? 1 : 0;
      }
    }
  }

  int size() {
    return size;
  }

  int place(int entry) {
    return places[entry];
  }

  /** How many more an entry gets on the ladder's step from {@code step − 1} up to {@code step}. */
  int atStep(int entry, int step) {
    return counts[entry * rates.length + step] - counts[entry * rates.length + step - 1];
  }
}
