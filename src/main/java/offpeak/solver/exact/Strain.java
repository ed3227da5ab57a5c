package offpeak.solver.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Satisfaction;

/** One cell's {@link Satisfaction#strain}: convex and rising, and from a table if that is small. */
final class Strain {

  /** Entries in one table and in all, which is 16 MB. Beyond them, each value costs an exp. */
  private static final int LARGEST_TABLE = 1 << 16;

  private static final int ALL_TABLES = 1 << 21;

  private final int capacity;
  private final int threshold;
  private final double[] table;
  private final double full;
  private final double lastRise;

  private Strain(int capacity, int threshold, boolean tabled) {
    this.capacity = capacity;
    this.threshold = threshold;
    this.table = new double[tabled ? capacity + 1 : 0];
    for (int users = 0; users < table.length; users++) {
      table[users] = Satisfaction.strain(capacity, threshold, users);
    }
    this.full = Satisfaction.strain(capacity, threshold, capacity);
    this.lastRise = riseBelowCapacity(capacity - 1);
  }

  /** The curve of each node, for real-time applications or for the others. */
  static Strain[] ofNodes(Network network, boolean realtime) {
    List<Cell> cells = network.cells();
    Map<Long, Strain> known = new HashMap<>();
    Strain[] curves = new Strain[network.nodes()];
    int tabled = 0;
    for (int i = 0; i < cells.size(); i++) {
      int capacity = cells.get(i).capacity();
      int threshold = realtime ? 0 : cells.get(i).threshold();
      long shape = (long) capacity * Integer.MAX_VALUE + threshold;
      Strain curve = known.get(shape);
      if (curve == null) {
        curve = new Strain(capacity, threshold, capacity < LARGEST_TABLE && tabled < ALL_TABLES);
        tabled += curve.table.length;
        known.put(shape, curve);
      }
      Arrays.fill(curves, network.node(i, 0), network.node(i + 1, 0), curve);
    }
    return curves;
  }

  double at(int users) {
    if (users < table.length) {
      return table[users];
    }
    return users >= capacity
        ? full + (users - capacity) * lastRise
        : Satisfaction.strain(capacity, threshold, users);
  }

  /** What one more user adds. */
  double rise(int users) {
    return users >= capacity ? lastRise : riseBelowCapacity(users);
  }

  private double riseBelowCapacity(int users) {
    if (table.length > 0) {
      return table[users + 1] - table[users];
    }
    double next = Satisfaction.strain(capacity, threshold, users + 1);
    double above = users - threshold;
    // Among millions of users a plain difference would be mostly rounding error.
    return above <= 0 ? next : -next * StrictMath.expm1(-2.0 * capacity / (above * (above + 1)));
  }
}
