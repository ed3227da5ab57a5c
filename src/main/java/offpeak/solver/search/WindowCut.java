package offpeak.solver.search;

import java.util.Arrays;

/**
 * Cuts a day into windows.
 *
 * <p>Problem: given what each level is worth in each slot, find the row of levels with the most
 * worth that has no more than W windows and leaves some slots as they are. A window starts wherever
 * the level is above 0 and differs from the slot before. The best rows up to a slot, one for each
 * number of windows and last level, follow from those of the slot before. A day that wraps is
 * opened at a slot that stays as it is, and ends there again. With T slots and L levels that takes
 * O(T·W·L) steps. Source: optimal segmentation by dynamic programming (Bellman, 1961).
 */
final class WindowCut {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private final int slots;
  private final int windows;
  private final int levels;
  private final boolean wraps;

  /** By step, and by the state {@code windows × levels + level}: the best state before it. */
  private final int[][] before;

  WindowCut(int slots, int windows, int levels, boolean wraps) {
    this.slots = slots;
    this.windows = windows;
    this.levels = levels;
    this.wraps = wraps;
    before = new int[slots][windows < slots ? (windows + 1) * levels : 0];
  }

  /**
   * The best row that differs from one within the limit only in its free slots.
   *
   * @param worth by {@code slot × levels + level}
   * @param opening the slot at which a day that wraps is opened; it is not free
   */
  int[] best(double[] worth, int[] row, boolean[] free, int opening) {
    int[] best = row.clone();
    if (windows >= slots) {
      Arrays.setAll(
          best, slot -> free[slot] ? bestOf(worth, slot * levels) - slot * levels : row[slot]);
      return best;
    }
    int first = wraps ? opening + 1 : 0;
    double[] sums = new double[(windows + 1) * levels];
    Arrays.fill(sums, NEVER);
    sums[wraps ? row[opening] : 0] = 0;
    for (int step = 0; step < slots; step++) {
      int slot = (first + step) % slots;
      sums = advance(sums, before[step]);
      boolean stays = !free[slot] || (wraps && slot == opening);
      for (int state = 0; state < sums.length; state++) {
        int level = state % levels;
        sums[state] += stays && level != row[slot] ? NEVER : worth[slot * levels + level];
      }
    }
    int state = 0;
    for (int other = 1; other < sums.length; other++) {
      state = sums[other] > sums[state] ? other : state;
    }
    for (int step = slots - 1; step >= 0; step--) {
      best[(first + step) % slots] = state % levels;
      state = before[step][state];
    }
    return best;
  }

  /** The best sums with which each state can be entered in the next slot. */
  private double[] advance(double[] sums, int[] from) {
    double[] next = new double[sums.length];
    int oneFewer = -1;
    for (int used = 0; used <= windows; used++) {
      int top = bestOf(sums, used * levels);
      for (int level = 0; level < levels; level++) {
        int state = used * levels + level;
        // Opening a window at the level before counts one too many, which is never of use.
        boolean opens = oneFewer >= 0 && sums[oneFewer] > sums[state];
        from[state] = level == 0 ? top : opens ? oneFewer : state;
        next[state] = sums[from[state]];
      }
      oneFewer = top;
    }
    return next;
  }

  /** The position of the highest of a ladder's values, and of equal ones the first. */
  private int bestOf(double[] values, int first) {
    int best = first;
    for (int at = first + 1; at < first + levels; at++) {
      best = values[at] > values[best] ? at : best;
    }
    return best;
  }
}
