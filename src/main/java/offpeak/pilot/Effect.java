package offpeak.pilot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The treated cells' load in one scope, over what the controls imply, less 1.
 *
 * <p>Its range comes from a jackknife over the cells of both groups (Efron and Tibshirani, An
 * Introduction to the Bootstrap, chapter 11), with Welch's degrees of freedom. A few treated cells
 * tell too little of their own spread, so then each control takes their place in turn.
 */
final class Effect {
  private static final int FEWEST_TO_RESAMPLE = 5;

  /** One independent source of error. */
  private record Noise(double variance, double degreesOfFreedom) {}

  private final Scope scope;
  private final Periods periods;
  private final Groups groups;
  private final boolean[] discounted;
  private final Trend trend;
  private final double[] factors;
  private final List<Portion> portions;
  private final double[] reference;
  private final double seen;
  private final double implied;

  Effect(Scope scope, Periods periods, Groups groups, boolean[] discounted) {
    this.scope = scope;
    this.periods = periods;
    this.groups = groups;
    this.discounted = discounted;
    reference = new double[periods.panel.network.slots()];
    trend = new Trend(reference.length, groups.control, periods::reference, periods::seen);
    factors = trend.factors();
    portions =
        Arrays.stream(groups.treated)
            .mapToObj(cell -> Portion.of(scope, periods, discounted, cell, cell))
            .toList();
    portions.forEach(it -> Arrays.setAll(reference, slot -> reference[slot] + it.reference[slot]));
    seen = portions.stream().mapToDouble(this::seen).sum();
    implied = Trend.implied(reference, factors);
  }

  /** False if the scope had no load to compare with. */
  boolean exists() {
    return implied > 0;
  }

  List<Portion> portions() {
    return portions;
  }

  Trend trend() {
    return trend;
  }

  double seen(Portion portion) {
    return portion.sum(periods::seen);
  }

  double implied(Portion portion) {
    return Trend.implied(portion.reference, factors);
  }

  /** The effect that this comparison would find if the later load, by node, were as given. */
  double under(IntToDoubleFunction load) {
    int slots = reference.length;
    double[] moved = new Trend(slots, groups.control, periods::reference, load).factors();
    double with = 0;
    double without = 0;
    for (Portion portion : portions) {
      with += portion.sum(load);
      without += portion.sum(node -> periods.reference(node) * moved[node % slots]);
    }
    return without > 0 ? with / without - 1 : 0;
  }

  Estimate estimate() {
    List<Noise> noises = noises();
    double error = Math.sqrt(noises.stream().mapToDouble(Noise::variance).sum());
    double reach = error * Estimate.reach(degreesOfFreedom(noises));
    double effect = seen / implied - 1;
    return new Estimate(effect, Math.max(-1, effect - reach), effect + reach);
  }

  double degreesOfFreedom() {
    return degreesOfFreedom(noises());
  }

  private static double degreesOfFreedom(List<Noise> noises) {
    double variance = noises.stream().mapToDouble(Noise::variance).sum();
    double doubt =
        noises.stream()
            .mapToDouble(it -> it.variance * it.variance / Math.max(1, it.degreesOfFreedom))
            .sum();
    return doubt > 0 ? variance * variance / doubt : 1;
  }

  /** What each cell of both groups adds to the error, where the true effect is none. */
  double[] errors() {
    return DoubleStream.concat(
            portions.stream().mapToDouble(it -> (seen(it) - implied(it)) / implied),
            Arrays.stream(withoutEachControl()).map(other -> seen / implied - other))
        .toArray();
  }

  private List<Noise> noises() {
    double[] sizes = portions.stream().mapToDouble(this::implied).toArray();
    boolean few = Arrays.stream(sizes).filter(size -> size > 0).count() < FEWEST_TO_RESAMPLE;
    Noise treated = new Noise(jackknife(withoutEachTreated()), evenCount(sizes) - 1);
    if (!groups.controlled()) {
      return List.of(treated, ofDates());
    }
    double controls = evenCount(Arrays.stream(groups.control).mapToDouble(this::size).toArray());
    return List.of(
        few ? new Noise(permuted(), controls - 1) : treated,
        new Noise(jackknife(withoutEachControl()), controls - 1));
  }

  private double size(int cell) {
    return Portion.of(Scope.DAY, periods, discounted, cell, cell).sum(periods::reference);
  }

  private double[] withoutEachTreated() {
    return portions.stream()
        .mapToDouble(it -> ratio(seen - seen(it), implied - implied(it)))
        .toArray();
  }

  private double[] withoutEachControl() {
    return Arrays.stream(groups.control)
        .mapToDouble(cell -> ratio(seen, Trend.implied(reference, trend.factorsWithout(cell))))
        .toArray();
  }

  private double ratio(double load, double otherwise) {
    return otherwise > 1e-9 * implied ? load / otherwise : seen / implied;
  }

  /** The variance of the treated cells' part, from controls that are given their slots in turn. */
  private double permuted() {
    double variance = 0;
    for (Portion treated : portions) {
      double size = implied(treated);
      double squares = 0;
      double scale = 0;
      for (int at = 0; at < groups.control.length && size > 0; at++) {
        int cell = groups.control[at];
        Portion placebo = Portion.of(scope, periods, discounted, cell, treated.cell);
        double otherwise = Trend.implied(placebo.reference, trend.factorsWithout(cell));
        squares += Math.pow(seen(placebo) - otherwise, 2);
        // A variance grows with the load if it is counting noise, and with its square if the cell
        // changes as a whole. The larger of the two is taken.
        scale += otherwise * Math.min(1, otherwise / size) / size;
      }
      variance += scale > 0 ? squares / scale : 0;
    }
    return variance / (implied * implied);
  }

  /** Without controls, what moves all cells on a date is an error too. */
  private Noise ofDates() {
    double squares = 0;
    int freedom = 0;
    for (int[] days : List.of(periods.earlier, periods.later)) {
      double[] ratios =
          Arrays.stream(days).mapToDouble(this::ratioOn).filter(Double::isFinite).toArray();
      double mean = Arrays.stream(ratios).average().orElse(0);
      squares += Arrays.stream(ratios).map(ratio -> Math.pow(ratio - mean, 2)).sum();
      freedom += Math.max(0, ratios.length - 1);
    }
    if (freedom == 0) {
      // One date on each side cannot tell a change from chance.
      return new Noise(Math.pow(seen / implied - 1, 2), 1);
    }
    double dates = 1.0 / periods.earlier.length + 1.0 / periods.later.length;
    return new Noise(squares / freedom * dates, freedom);
  }

  private double ratioOn(int day) {
    double load = 0;
    double usual = 0;
    for (Portion portion : portions) {
      double[] bySlot = periods.referenceOn(day, portion.cell);
      if (bySlot.length > 0) {
        load += portion.sum(node -> periods.panel.users(day, node));
        usual += Trend.implied(bySlot, portion.share);
      }
    }
    return load / usual;
  }

  /** The variance of an estimate, from its values with each cell left out in turn. */
  static double jackknife(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    double squares = Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
    return squares * (values.length - 1) / Math.max(1, values.length);
  }

  /** How many cells of one size would tell as much as cells of these sizes (Kish). */
  static double evenCount(double[] sizes) {
    double squares = Arrays.stream(sizes).map(size -> size * size).sum();
    return squares > 0 ? Math.pow(Arrays.stream(sizes).sum(), 2) / squares : 0;
  }
}
