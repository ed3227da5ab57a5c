package offpeak.model;

import java.util.Arrays;

/** A figure over simulated days: its mean, and its 5th and 95th percentiles. */
public record Spread(double mean, double p05, double p95) {

  /** Summarises one value a day. Percentiles interpolate linearly between ranks. */
  public static Spread of(double[] days) {
    double[] sorted = days.clone();
    Arrays.sort(sorted);
    double mean = Arrays.stream(sorted).sum() / sorted.length;
    return new Spread(mean, percentile(sorted, 0.05), percentile(sorted, 0.95));
  }

  private static double percentile(double[] sorted, double share) {
    double rank = share * (sorted.length - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }
}
