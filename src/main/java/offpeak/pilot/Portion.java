package offpeak.pilot;

import java.util.function.IntToDoubleFunction;
import offpeak.model.Network;
import offpeak.pilot.Periods.Part;

/**
 * The part of one cell's day that a scope covers: each slot's share in it, and its earlier load.
 */
final class Portion {
  final int cell;
  final double[] share;
  final double[] reference;

  private Portion(int cell, int slots) {
    this.cell = cell;
    share = new double[slots];
    reference = new double[slots];
  }

  /** The scope in {@code cell}, as if it had the discounts of the cell {@code like}. */
  static Portion of(Scope scope, Periods periods, boolean[] discounted, int cell, int like) {
    Network network = periods.panel.network;
    if (scope == Scope.BUSY_HOUR) {
      return busyHour(periods, cell);
    }
    Portion portion = new Portion(cell, network.slots());
    for (int slot = 0; slot < network.slots(); slot++) {
      if (scope == Scope.DAY
          || discounted[network.node(like, slot)] == (scope == Scope.DISCOUNTED)) {
        portion.share[slot] = 1;
        portion.reference[slot] = periods.reference(network.node(cell, slot));
      }
    }
    return portion;
  }

  /**
   * The highest of many means is high partly by chance, and would fall without any discount. So
   * each earlier day gives its load in the slot that is busiest on the other days.
   */
  private static Portion busyHour(Periods periods, int cell) {
    Panel panel = periods.panel;
    Portion portion = new Portion(cell, panel.network.slots());
    for (Part part : periods.parts(cell)) {
      int busiest = 0;
      double most = Double.NEGATIVE_INFINITY;
      double load = 0;
      for (int slot = 0; slot < portion.share.length; slot++) {
        int node = panel.network.node(cell, slot);
        double deviation = part.deviation(panel::users, node);
        double onOthers = periods.reference(node) - part.weight() * part.correction() * deviation;
        if (onOthers > most) {
          busiest = slot;
          most = onOthers;
          load = periods.reference(node) + deviation;
        }
      }
      portion.share[busiest] += part.weight();
      portion.reference[busiest] += part.weight() * load;
    }
    return portion;
  }

  /** The portion's part of a load that is given by node. */
  double sum(IntToDoubleFunction load) {
    double sum = 0;
    for (int slot = 0; slot < share.length; slot++) {
      sum += share[slot] * load.applyAsDouble(cell * share.length + slot);
    }
    return sum;
  }
}
