package offpeak.simulation;

import java.util.Arrays;
import offpeak.model.Behaviour;

/**
 * The random part of behaviour. Every draw is a hash of the seed, the stream, the day and the
 * person, so it depends on no order of work. The hash is the finaliser of SplitMix64 (Steele, Lea
 * and Flood, 2014); its bits pick from tables of equally likely quantiles.
 */
public final class Chance {
  /** Sets of days that share no draws, so that none judges a schedule that it helped to make. */
  public enum Stream {
    REPORT,
    PILOT,
    SEARCH,
    TUNING,
    SPEND,
    HELD_OUT
  }

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final int COPY_BITS = 24;
  private static final int GUMBEL_BITS = 16;
  private static final int GUMBEL_MASK = (1 << GUMBEL_BITS) - 1;
  private static final int NORMAL_QUANTILES = 1 << 12;

  /** Made when first needed, so that a response without noise does not wait for them. */
  private static final class Tables {
    static final float[] GUMBEL = gumbelQuantiles();
    static final double[] NORMAL = normalQuantiles();
  }

  private final long seed;
  private final double noise;
  private final long heedingBelow;
  private final double[] factors;
  private final boolean certain;

  public Chance(Behaviour behaviour, long seed) {
    this.seed = seed;
    double spread = behaviour.sensitivitySpread();
    double participation = behaviour.participation();
    noise = behaviour.preferenceNoise();
    heedingBelow = Math.round(participation * 0x1p32);
    factors =
        spread == 0
            ? new double[] {1}
            : Arrays.stream(Tables.NORMAL)
                .map(z -> StrictMath.exp(spread * z - spread * spread / 2))
                .toArray();
    certain = noise == 0 && (participation == 0 || (participation == 1 && spread == 0));
  }

  /** Whether all days are the same. */
  public boolean certain() {
    return certain;
  }

  /** The key of a day's draws. */
  public long day(Stream stream, int day) {
    return mix(mix(mix(seed) + stream.name().hashCode()) + day * GOLDEN_GAMMA);
  }

  /** The key of one person's draws on a day. */
  static long person(long day, int customer, int copy) {
    return mix(day + (((long) customer << COPY_BITS) + copy) * GOLDEN_GAMMA);
  }

  /** What the person's sensitivity is multiplied by: 0 for one who does not heed discounts. */
  double factor(long person) {
    return (person >>> Integer.SIZE) < heedingBelow
        ? factors[(int) person & (factors.length - 1)]
        : 0;
  }

  /** Writes {@code size} preferences from {@code first} on, with the person's noise added. */
  void perturb(long person, double[] preferences, int first, int size, double[] into) {
    if (noise == 0) {
      System.arraycopy(preferences, first, into, 0, size);
      return;
    }
    float[] gumbel = Tables.GUMBEL;
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits = (i & 3) == 0 ? mix(person + (i + 1) * GOLDEN_GAMMA) : bits >>> GUMBEL_BITS;
      into[i] = preferences[first + i] + noise * gumbel[(int) bits & GUMBEL_MASK];
    }
  }

  private static long mix(long key) {
    long z = (key ^ (key >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static float[] gumbelQuantiles() {
    float[] quantiles = new float[1 << GUMBEL_BITS];
    for (int i = 0; i < quantiles.length; i++) {
      quantiles[i] = (float) -StrictMath.log(-StrictMath.log((i + 0.5) / quantiles.length));
    }
    return quantiles;
  }

  /** Integrates the density outwards from 0 by the midpoint rule, noting each quantile passed. */
  private static double[] normalQuantiles() {
    double step = 0x1p-10;
    double[] quantiles = new double[NORMAL_QUANTILES];
    int half = NORMAL_QUANTILES / 2;
    double mass = 0;
    int found = 0;
    for (double z = 0; found < half; z += step) {
      double middle = z + step / 2;
      double density = StrictMath.exp(-middle * middle / 2) / Math.sqrt(2 * Math.PI);
      while (found < half && (found + 0.5) / NORMAL_QUANTILES <= mass + density * step) {
        quantiles[half + found] = z + ((found + 0.5) / NORMAL_QUANTILES - mass) / density;
        quantiles[half - 1 - found] = -quantiles[half + found];
        found++;
      }
      mass += density * step;
    }
    return quantiles;
  }
}
