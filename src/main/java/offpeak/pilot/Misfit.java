package offpeak.pilot;

import java.util.Arrays;
import java.util.stream.IntStream;
import offpeak.model.Parameter;

/**
 * How far a pair of values lies from an unbounded fit, in squared standard errors. The range of one
 * parameter holds the values that some allowed value of the other brings close to the best pair: a
 * profile likelihood. So a fit that would need a negative elasticity narrows participation too.
 */
final class Misfit {
  private static final double STEPS_PER_UNIT = 1000;

  /** No fit is surer than the steps in which it is searched. */
  private static final double LEAST_VARIANCE = 1 / (STEPS_PER_UNIT * STEPS_PER_UNIT);

  /** A parameter's unbounded fit, and its fits with each cell left out in turn. */
  record Axis(Parameter parameter, double free, double[] withoutEachCell) {}

  private final Axis own;
  private final Axis other;
  private final double variance;
  private final double slope;
  private final double otherVariance;

  Misfit(Axis own, Axis other) {
    this.own = own;
    this.other = other;
    double[] sums = own.withoutEachCell.clone();
    Arrays.setAll(sums, cell -> sums[cell] + other.withoutEachCell[cell]);
    double ofOwn = Effect.jackknife(own.withoutEachCell);
    double ofOther = Effect.jackknife(other.withoutEachCell);
    double covariance = (Effect.jackknife(sums) - ofOwn - ofOther) / 2;
    variance = ofOwn + LEAST_VARIANCE;
    slope = covariance / variance;
    otherVariance = Math.max(0, ofOther - slope * covariance) + LEAST_VARIANCE;
  }

  /** The least misfit of a value, over the allowed values of the other parameter. */
  double at(double value) {
    double step = value - own.free;
    double likeliest = other.free + slope * step;
    Parameter.Range allowed = other.parameter.range();
    double beyond = Math.max(0, Math.max(allowed.least() - likeliest, likeliest - allowed.most()));
    return step * step / variance + beyond * beyond / otherVariance;
  }

  /** The best allowed value, and those within {@code reach} standard errors of it. */
  Estimate estimate(double reach) {
    Parameter.Range allowed = own.parameter.range();
    double[] values =
        IntStream.rangeClosed(0, (int) ((allowed.most() - allowed.least()) * STEPS_PER_UNIT))
            .mapToDouble(step -> allowed.least() + step / STEPS_PER_UNIT)
            .toArray();
    double best = Arrays.stream(values).reduce((a, b) -> at(b) < at(a) ? b : a).orElseThrow();
    double limit = at(best) + reach * reach;
    double[] near = Arrays.stream(values).filter(value -> at(value) <= limit).toArray();
    return new Estimate(best, near[0], near[near.length - 1]);
  }
}
