package offpeak.simulation;

import offpeak.model.Behaviour;

/**
 * The random part of behaviour. Every draw is a hash of the seed, the series, the day and the
 * person, so it depends on no order of work. The hash is the finaliser of SplitMix64 (Steele, Lea
 * and Flood, 2014); its bits pick from {@link Quantiles}.
 *
 * <p>The days of a report are independent. A search needs only means, so its days are spread evenly
 * instead: each of a person's draws starts at random, and takes one of its {@link Turns} each day.
 * Every such day is as likely as an independent one, but their mean settles sooner. Source:
 * Kronecker sequences with a random shift (Cranley and Patterson, 1976).
 */
public final class Chance {
  /** Sets of days that share no draws, so that none judges a schedule that it helped to make. */
  public enum Series {
    REPORT,
    PILOT,
    SEARCH,
    TUNING,
    SPEND,
    HELD_OUT,
    TRIAL
  }

  /** What decides a day's draws: where they start, and how many turns they have taken. */
  public record Draws(long key, boolean even, int turns) {}

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final int COPY_BITS = 24;

  private final long seed;
  private final double noise;
  private final double ranksPerDraw;

  /** The equally likely factors of those who heed discounts, and last a 0 for the others. */
  private final double[] factors;

  private final boolean certain;

  public Chance(Behaviour behaviour, long seed) {
    this.seed = seed;
    double spread = behaviour.sensitivitySpread();
    double participation = behaviour.participation();
    noise = behaviour.preferenceNoise();
    double[] normal = spread == 0 ? new double[1] : Quantiles.NORMAL;
    factors = new double[normal.length + 1];
    for (int rank = 0; rank < normal.length; rank++) {
      factors[rank] = StrictMath.exp(spread * normal[rank] - spread * spread / 2);
    }
    ranksPerDraw = normal.length / participation / 0x1p32;
    certain = noise == 0 && (participation == 0 || (participation == 1 && spread == 0));
  }

  /** Whether the recorded people do the same on all days. */
  public boolean certain() {
    return certain;
  }

  public Draws day(Series series, int day) {
    return day(series, 0, day);
  }

  /** A day of a series that plays the record at a position. */
  Draws day(Series series, int record, int day) {
    long key = mix(mix(seed) + series.name().hashCode() + record * GOLDEN_GAMMA);
    return series == Series.REPORT
        ? new Draws(mix(key + day * GOLDEN_GAMMA), false, 0)
        : new Draws(key, true, day);
  }

  /** The key of one person's draws. */
  static long person(Draws day, int customer, int copy) {
    return mix(day.key + (((long) customer << COPY_BITS) + copy) * GOLDEN_GAMMA);
  }

  /** The key of the new requests at a place. It counts down, as the people's count up. */
  static long place(Draws day, int place) {
    return mix(day.key - (place + 1L) * GOLDEN_GAMMA);
  }

  /** What the person's sensitivity is multiplied by: 0 for one who does not heed discounts. */
  double factor(long person, long turns) {
    long draw = (person + turns * Turns.picked(person)) >>> Integer.SIZE;
    return factors[Math.min(factors.length - 1, (int) ((draw + 0.5) * ranksPerDraw))];
  }

  /** Writes {@code size} preferences from {@code first} on, with the person's noise added. */
  void perturb(long person, long turns, double[] preferences, int first, int size, double[] into) {
    if (noise == 0) {
      System.arraycopy(preferences, first, into, 0, size);
      return;
    }
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits = (i & 3) == 0 ? word(person, turns, i) : bits >>> Quantiles.GUMBEL_BITS;
      into[i] = preferences[first + i] + noise * Quantiles.gumbel(bits);
    }
  }

  /** Four of a key's draws, from the one at a position that is a multiple of 4. */
  static long word(long key, long turns, int first) {
    return mix(key + (first + 1) * GOLDEN_GAMMA) + turns * Turns.picked(key + 1 + (first >> 2));
  }

  private static long mix(long key) {
    long z = (key ^ (key >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
