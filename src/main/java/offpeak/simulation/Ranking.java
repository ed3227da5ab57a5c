package offpeak.simulation;

/**
 * Finds the best few of a demand's options: the highest utility first, then the earliest.
 *
 * <p>Utilities are random, so branches on them would be mispredicted half of the time. Each option
 * instead becomes one integer that sorts as wanted, and passes through four registers by
 * branch-free exchanges. Finding k of m options takes ⌈k/4⌉ passes of m steps.
 */
final class Ranking {
  /** Room for the position of any of a day's slots. */
  private static final int POSITION_BITS = 9;

  private static final long POSITION = (1 << POSITION_BITS) - 1;

  private static final long TAKEN = -(1L << 62);
  private static final int PER_PASS = 4;

  private final long[] keys = new long[(int) POSITION + 1];

  /** The options found, best first. */
  final int[] best = new int[keys.length + PER_PASS];

  /** Ranks at least {@code wanted} of the options {@code from} up to {@code to}. */
  void rank(double[] utility, int from, int to, int wanted) {
    int size = to - from;
    for (int i = 0; i < size; i++) {
      long bits = Double.doubleToRawLongBits(utility[from + i]);
      // Halved, so that the difference of two keys cannot overflow.
      long ordered = (bits ^ ((bits >> 63) >>> 1)) >> 1;
      keys[i] = ((ordered + POSITION / 2) | POSITION) - i;
    }
    takeBest(from, size, wanted);
  }

  /** The same without any rounding, for whole utilities of at most 2⁵¹ either way. */
  void rank(long[] worth, int from, int to, int wanted) {
    int size = to - from;
    for (int i = 0; i < size; i++) {
      keys[i] = ((worth[from + i] << POSITION_BITS) | POSITION) - i;
    }
    takeBest(from, size, wanted);
  }

  private void takeBest(int from, int size, int wanted) {
    for (int found = 0; found < wanted; found += PER_PASS) {
      takeNextFour(from, size, found);
    }
  }

  private void takeNextFour(int from, int size, int found) {
    long first = TAKEN;
    long second = TAKEN;
    long third = TAKEN;
    long fourth = TAKEN;
    for (int i = 0; i < size; i++) {
      long key = keys[i];
      long excess = excess(key, first);
      first += excess;
      key -= excess;
      excess = excess(key, second);
      second += excess;
      key -= excess;
      excess = excess(key, third);
      third += excess;
      fourth += excess(key - excess, fourth);
    }
    best[found] = from + take(first);
    best[found + 1] = from + take(second);
    best[found + 2] = from + take(third);
    best[found + 3] = from + take(fourth);
  }

  private static long excess(long key, long held) {
    long difference = key - held;
    return difference & ~(difference >> 63);
  }

  private int take(long key) {
    int position = (int) (~key & POSITION);
    keys[position] = TAKEN;
    return position;
  }
}
