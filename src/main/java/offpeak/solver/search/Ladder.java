package offpeak.solver.search;

import java.util.List;

/** The levels of discount, ascending from 0, in percent of the list price. */
final class Ladder {
  private static final int BUCKETS = 1 << 10;

  private final double[] percents;
  private final double bucketsPerPercent;

  /** For each equal share of the ladder's range, the levels that lie in lower shares. */
  private final int[] below = new int[BUCKETS + 1];

  Ladder(List<Double> levels) {
    percents = levels.stream().mapToDouble(Double::doubleValue).toArray();
    bucketsPerPercent = BUCKETS / Math.max(top(), 1e-300);
    for (double percent : percents) {
      for (int bucket = (int) (percent * bucketsPerPercent) + 1; bucket <= BUCKETS; bucket++) {
        below[bucket]++;
      }
    }
  }

  int size() {
    return percents.length;
  }

  double percent(int level) {
    return percents[level];
  }

  double top() {
    return percents[percents.length - 1];
  }

  double money(int level, double price) {
    return percents[level] * price / 100;
  }

  /** The first level above a percentage of 0 or more; {@link #size} if there is none. */
  int firstAbove(double percent) {
    int level = below[Math.min(BUCKETS, (int) (percent * bucketsPerPercent))];
    while (level < percents.length && percents[level] <= percent) {
      level++;
    }
    return level;
  }
}
