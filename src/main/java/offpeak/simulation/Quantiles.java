package offpeak.simulation;

/**
 * Equally likely quantiles of the two distributions of behaviour. The class is loaded when first
 * needed, so a response without noise does not wait for the tables.
 */
final class Quantiles {
  static final int GUMBEL_BITS = 16;
  static final double[] NORMAL = normalQuantiles(1 << 12);

  /**
   * Only the upper tail, which moves people, is kept in full: so the table fits the fastest cache.
   */
  private static final int TAIL = 1 << 8;

  private static final int MERGED_BITS = 4;
  private static final int BODY = ((1 << GUMBEL_BITS) - TAIL) >> MERGED_BITS;
  private static final int TAIL_OFFSET = (BODY << MERGED_BITS) - BODY;
  private static final float[] GUMBEL = gumbelQuantiles();

  private Quantiles() {}

  /** The Gumbel quantile that the lowest {@link #GUMBEL_BITS} bits pick. */
  static float gumbel(long bits) {
    int rank = (int) bits & ((1 << GUMBEL_BITS) - 1);
    return GUMBEL[Math.max(rank >> MERGED_BITS, rank - TAIL_OFFSET)];
  }

  private static float[] gumbelQuantiles() {
    float[] quantiles = new float[BODY + TAIL];
    for (int i = 0; i < quantiles.length; i++) {
      double rank = i < BODY ? (i + 0.5) * (1 << MERGED_BITS) : i + TAIL_OFFSET + 0.5;
      quantiles[i] = (float) -StrictMath.log(-StrictMath.log(rank / (1 << GUMBEL_BITS)));
    }
    return quantiles;
  }

  /** Integrates the density outwards from 0 by the midpoint rule, noting each quantile passed. */
  private static double[] normalQuantiles(int size) {
    double step = 0x1p-10;
    double[] quantiles = new double[size];
    int half = size / 2;
    double mass = 0;
    int found = 0;
    for (double z = 0; found < half; z += step) {
      double middle = z + step / 2;
      double density = StrictMath.exp(-middle * middle / 2) / Math.sqrt(2 * Math.PI);
      while (found < half && (found + 0.5) / size <= mass + density * step) {
        quantiles[half + found] = z + ((found + 0.5) / size - mass) / density;
        quantiles[half - 1 - found] = -quantiles[half + found];
        found++;
      }
      mass += density * step;
    }
    return quantiles;
  }
}
