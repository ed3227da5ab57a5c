package offpeak.pilot;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** How the controls' load changed in each slot. Without controls, nothing is taken to change. */
final class Trend {
  /** A slot in which the controls have next to no users follows their whole day. */
  private static final double FEW_USERS = 0.1;

  private final IntToDoubleFunction earlier;
  private final IntToDoubleFunction later;
  private final double[] before;
  private final double[] after;

  /** Takes both periods' loads by node. */
  Trend(int slots, int[] control, IntToDoubleFunction earlier, IntToDoubleFunction later) {
    this.earlier = earlier;
    this.later = later;
    before = new double[slots];
    after = new double[slots];
    for (int cell : control) {
      for (int slot = 0; slot < slots; slot++) {
        before[slot] += earlier.applyAsDouble(cell * slots + slot);
        after[slot] += later.applyAsDouble(cell * slots + slot);
      }
    }
  }

  /** Each slot's later load over its earlier one. */
  double[] factors() {
    return ratios(before, after);
  }

  /** The same without one of the controls. */
  double[] factorsWithout(int cell) {
    int slots = before.length;
    double[] from = new double[slots];
    double[] to = new double[slots];
    Arrays.setAll(from, slot -> before[slot] - earlier.applyAsDouble(cell * slots + slot));
    Arrays.setAll(to, slot -> after[slot] - later.applyAsDouble(cell * slots + slot));
    return ratios(from, to);
  }

  double overall() {
    return overall(before, after);
  }

  private static double overall(double[] from, double[] to) {
    double total = Arrays.stream(from).sum();
    return total < FEW_USERS ? 1 : Arrays.stream(to).sum() / total;
  }

  static double[] ratios(double[] from, double[] to) {
    double overall = overall(from, to);
    double[] ratios = new double[from.length];
    Arrays.setAll(ratios, slot -> (to[slot] + FEW_USERS * overall) / (from[slot] + FEW_USERS));
    return ratios;
  }

  /** What a load by slot becomes under some factors, in all. */
  static double implied(double[] load, double[] factors) {
    double sum = 0;
    for (int slot = 0; slot < load.length; slot++) {
      sum += load[slot] * factors[slot];
    }
    return sum;
  }
}
