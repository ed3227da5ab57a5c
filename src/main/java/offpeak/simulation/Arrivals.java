package offpeak.simulation;

import java.util.Arrays;

/**
 * The new requests at one place on one day, for any mean. One for a thread, which uses it for place
 * after place.
 *
 * <p>The count is that of the points of a Poisson process of rate 1 up to the mean. So a deeper
 * discount brings the same requests and some more, and a whole ladder costs one pass. From {@link
 * #MANY} on, it is a normal quantile corrected for skew (Cornish and Fisher, 1938), whose mean is
 * right and whose variance is at most 1% too high.
 */
public final class Arrivals {
  private static final double MANY = 16;

  /** Keeps the users of all classes at a node within an int. */
  private static final double LARGEST_MEAN = 1e7;

  private static final int RANK_BITS = 12;
  private static final int DRAWS_IN_A_WORD = Long.SIZE / Quantiles.GUMBEL_BITS;

  /** Equally likely quantiles of the gap between two points. */
  private static final double[] GAPS = new double[1 << RANK_BITS];

  static {
    Arrays.setAll(GAPS, rank -> -StrictMath.log1p(-(rank + 0.5) / GAPS.length));
  }

  private long key;
  private long turns;
  private long bits;
  private int count;
  private int firstRank;
  private double next;

  public void start(Chance.Draws day, int place) {
    key = Chance.place(day, place);
    turns = day.turns();
    count = 0;
    firstRank = rank();
    next = GAPS[firstRank];
  }

  /** The count for a mean that is no lower than the last one since {@link #start}. */
  public int upTo(double mean) {
    if (mean >= MANY) {
      double limited = Math.min(mean, LARGEST_MEAN);
      double z = Quantiles.NORMAL[(firstRank * Quantiles.NORMAL.length) >> RANK_BITS];
      return (int) Math.round(limited + Math.sqrt(limited) * z + (z * z - 1) / 6);
    }
    while (next <= mean) {
      count++;
      next += GAPS[rank()];
    }
    return count;
  }

  private int rank() {
    bits =
        count % DRAWS_IN_A_WORD == 0
            ? Chance.word(key, turns, count)
            : bits >>> Quantiles.GUMBEL_BITS;
    return (int) (bits >>> (Quantiles.GUMBEL_BITS - RANK_BITS)) & (GAPS.length - 1);
  }
}
