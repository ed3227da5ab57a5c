package offpeak.solver.backtest;

import java.util.Arrays;
import offpeak.model.Backtest.Estimate;
import offpeak.model.Spread;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** A figure on two or more dates, and what that says of other dates, by Student's t. */
public record Sampled(int dates, double mean, double variance) {
  private static final double UPPER = 0.95;

  /**
   * Each date helps to plan the schedules that judge the others, so their results are not
   * independent. That about doubles the variance of their mean (Nadeau and Bengio, 2003).
   */
  private static final double SHARED_PLANS = 2;

  public static Sampled of(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Sampled(values.length, mean, squares / Math.max(1, values.length - 1));
  }

  double standardError() {
    return Math.sqrt(variance / dates);
  }

  /** The mean of all such dates, with its 90% range. */
  public Estimate estimate() {
    double reach = quantile() * Math.sqrt(SHARED_PLANS) * standardError();
    return new Estimate(mean, mean - reach, mean + reach);
  }

  /** The range of 9 new days in 10, given the variance among the simulated days of one date. */
  Spread onANewDay(double withinADate) {
    double betweenDates = quantile() * quantile() * variance * (1 + 1.0 / dates);
    double normal = NormalDistribution.of(0, 1).inverseCumulativeProbability(UPPER);
    double reach = Math.sqrt(betweenDates + normal * normal * withinADate);
    return new Spread(mean, mean - reach, mean + reach);
  }

  private double quantile() {
    return TDistribution.of(dates - 1.0).inverseCumulativeProbability(UPPER);
  }
}
