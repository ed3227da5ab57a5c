package offpeak.pilot;

import org.apache.commons.statistics.distribution.TDistribution;

/** A measured value with its 90% range. */
public record Estimate(double estimate, double low, double high) {
  private static final double HARMLESS_DRIFT = 0.01;

  /** The standard errors from an estimate to either end of its range. */
  static double reach(double degreesOfFreedom) {
    return TDistribution.of(Math.max(1, degreesOfFreedom)).inverseCumulativeProbability(0.95);
  }

  /** Whether an effect, found where no discount was given, is both certain and worth a warning. */
  boolean isDrift() {
    return low > HARMLESS_DRIFT || high < -HARMLESS_DRIFT;
  }

  /** A fitted parameter has no more than two decimals of meaning. */
  public Estimate rounded() {
    return new Estimate(rounded(estimate), rounded(low), rounded(high));
  }

  private static double rounded(double value) {
    return Math.round(100 * value) / 100.0;
  }

  public boolean holds(double value) {
    return low <= value && value <= high;
  }
}
