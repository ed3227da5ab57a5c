package offpeak.simulation;

import java.util.SplittableRandom;

/**
 * The strides of the Kronecker sequences that spread a search's days evenly.
 *
 * <p>A random draw is a point on a circle of {@code RANGE} positions. On day d it lies at its
 * random start plus d times a stride. A stride near a simple fraction of the circle, such as a
 * third, would visit the same few spots again and again. So only strides that keep away from all
 * such fractions are kept, as the golden ratio does. A {@code long} packs the strides of four
 * draws.
 */
final class Turns {
  private static final int WORDS = 1 << 7;
  private static final int RANGE = 1 << Quantiles.GUMBEL_BITS;
  private static final int DAYS_CHECKED = 64;

  /**
   * After n days a draw is at least this ÷ n of the circle from its start. No stride beats 0.39.
   */
  private static final double LEAST_DISTANCE = 0.2;

  private static final long[] STEPS = steps();

  private Turns() {}

  /** The word that some random bits pick. People must differ, or they would turn in step. */
  static long picked(long bits) {
    return STEPS[(int) bits & (WORDS - 1)];
  }

  private static long[] steps() {
    SplittableRandom random = new SplittableRandom(0);
    long[] words = new long[WORDS];
    for (int word = 0; word < WORDS; word++) {
      for (int bits = 0; bits < Long.SIZE; bits += Quantiles.GUMBEL_BITS) {
        int step = random.nextInt(RANGE);
        while (!coversEvenly(step)) {
          step = random.nextInt(RANGE);
        }
        words[word] |= (long) step << bits;
      }
    }
    return words;
  }

  private static boolean coversEvenly(int step) {
    for (int days = 1; days <= DAYS_CHECKED; days++) {
      int at = days * step % RANGE;
      if (days * Math.min(at, RANGE - at) < LEAST_DISTANCE * RANGE) {
        return false;
      }
    }
    return true;
  }
}
