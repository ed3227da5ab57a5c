package offpeak.solver.search;

import java.util.Arrays;
import java.util.List;

/** The levels of discount, ascending from 0, in percent of the list price. */
final class Ladder {
  private static final int BUCKETS = 1 << 10;

  private final int size;

  /** The levels, and then a NaN that ends every search. */
  private final double[] percents;

  private final double bucketsPerPercent;

  /** For each equal share of the ladder's range, and one past it, the levels in lower shares. */
  private final int[] below = new int[BUCKETS + 2];

  Ladder(List<Double> levels) {
    size = levels.size();
    percents = Arrays.copyOf(levels.stream().mapToDouble(Double::doubleValue).toArray(), size + 1);
    percents[size] = Double.NaN;
    bucketsPerPercent = BUCKETS / Math.max(percents[size - 1], 1e-300);
    for (double percent : levels) {
      for (int bucket = (int) (percent * bucketsPerPercent) + 1; bucket < below.length; bucket++) {
        below[bucket]++;
      }
    }
  }

  int size() {
    return size;
  }

  double money(int level, double price) {
    return percents[level] * price / 100;
  }

  /** The first level above a percentage; {@link #size} if there is none. */
  int firstAbove(double percent) {
    int level = below[Math.max(0, Math.min(BUCKETS + 1, (int) (percent * bucketsPerPercent)))];
    while (percents[level] <= percent) {
      level++;
    }
    return level;
  }
}
