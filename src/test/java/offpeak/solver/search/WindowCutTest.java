package offpeak.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WindowCutTest {
  private static final int SLOTS = 6;
  private static final int LEVELS = 3;
  private static final int ROWS = (int) Math.pow(LEVELS, SLOTS);

  @Test
  void findsTheBestOfAllRowsWithinTheLimit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      int windows = random.nextInt(1, 4);
      boolean wraps = random.nextBoolean();
      int opening = random.nextInt(SLOTS);
      double[] worth = random.doubles(SLOTS * LEVELS, -1, 1).toArray();
      int[] start = row(random.nextInt(ROWS));
      while (windows(start, wraps) > windows) {
        start = row(random.nextInt(ROWS));
      }
      boolean[] free = new boolean[SLOTS];
      IntStream.range(0, SLOTS)
          .forEach(t -> free[t] = random.nextInt(4) > 0 && !(wraps && t == opening));

      int[] found = new WindowCut(SLOTS, windows, LEVELS, wraps).best(worth, start, free, opening);

      double best = Double.NEGATIVE_INFINITY;
      for (int number = 0; number < ROWS; number++) {
        if (windows(row(number), wraps) <= windows && keeps(row(number), start, free)) {
          best = Math.max(best, sum(worth, row(number)));
        }
      }
      assertThat(windows(found, wraps)).isLessThanOrEqualTo(windows);
      assertThat(keeps(found, start, free)).isTrue();
      assertThat(sum(worth, found)).isCloseTo(best, within(1e-12));
    }
  }

  private static int[] row(int number) {
    return IntStream.range(0, SLOTS)
        .map(t -> number / (int) Math.pow(LEVELS, t) % LEVELS)
        .toArray();
  }

  private static long windows(int[] row, boolean wraps) {
    return IntStream.range(0, SLOTS)
        .filter(t -> row[t] > 0 && row[t] != (t > 0 ? row[t - 1] : wraps ? row[SLOTS - 1] : 0))
        .count();
  }

  private static boolean keeps(int[] row, int[] start, boolean[] free) {
    return IntStream.range(0, SLOTS).allMatch(t -> free[t] || row[t] == start[t]);
  }

  private static double sum(double[] worth, int[] row) {
    return IntStream.range(0, SLOTS).mapToDouble(t -> worth[t * LEVELS + row[t]]).sum();
  }
}
