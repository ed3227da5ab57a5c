package offpeak.model;

import java.util.Arrays;

/** A discount, in money per request, for each class at each node. It owns its array. */
public final class Schedule {
  /** Rounding may put a discount of 100% this far above the list price. */
  private static final double PERCENT_TOLERANCE = 1e-9;

  private final double[][] discounts;

  /** Takes {@code discounts[class][node]}. */
  public Schedule(double[][] discounts) {
    for (double[] ofClass : discounts) {
      for (double discount : ofClass) {
        if (!(discount >= 0 && Double.isFinite(discount))) {
          throw new BadInputException(
              "a discount must be 0 or more, but is " + Wording.plain(discount));
        }
      }
    }
    this.discounts = discounts;
  }

  public static Schedule none(Network network) {
    double[][] discounts = new double[network.classes()][];
    Arrays.fill(discounts, new double[network.nodes()]);
    return new Schedule(discounts);
  }

  public double discount(int klass, int node) {
    return discounts[klass][node];
  }

  /** The discount in percent of the list price; 0 for a class without a price. */
  public double percent(Network network, int klass, int node) {
    double price = network.listPrice(klass);
    return price == 0 ? 0 : 100 * discounts[klass][node] / price;
  }

  public double largestPercent(Network network) {
    double largest = 0;
    for (int klass = 0; klass < discounts.length; klass++) {
      for (int node = 0; node < discounts[klass].length; node++) {
        largest = Math.max(largest, percent(network, klass, node));
      }
    }
    return largest;
  }

  /** Whether some discount would pay customers to make a request, which no tariff can. */
  public boolean passesListPrice(Network network) {
    return largestPercent(network) > 100 + PERCENT_TOLERANCE;
  }

  /** The number of non-zero discounts. */
  public long size() {
    return Arrays.stream(discounts).flatMapToDouble(Arrays::stream).filter(y -> y > 0).count();
  }

  /** What the requests of {@code loads} are paid. */
  public double spend(Loads loads) {
    double spend = 0;
    for (int klass = 0; klass < discounts.length; klass++) {
      for (int node = 0; node < discounts[klass].length; node++) {
        spend += discounts[klass][node] * loads.users(klass, node);
      }
    }
    return spend;
  }

  /** A copy of {@code discounts[class][node]} that the caller may change. */
  /** The discounts as people feel them, which is what their choice follows. */
  public Schedule felt(Network network) {
    double[][] felt = toArray();
    for (int klass = 0; klass < felt.length; klass++) {
      double price = network.listPrice(klass);
      double[] ofClass = felt[klass];
      Arrays.setAll(
          ofClass, node -> price == 0 ? 0 : network.behaviour().felt(ofClass[node], price));
    }
    return new Schedule(felt);
  }

  public double[][] toArray() {
    return Arrays.stream(discounts).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Schedule schedule && Arrays.deepEquals(discounts, schedule.discounts);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(discounts);
  }
}
