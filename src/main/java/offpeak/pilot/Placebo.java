package offpeak.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Pilots that never took place. Each draw takes a stretch of the recorded dates for the pilot, and
 * lets each cell's two periods change places or not, as by a coin. What it finds is pure error.
 */
final class Placebo {
  private static final int DRAWS = 2000;
  private static final int MOST_STRETCHES = 10;
  private static final double POWER = 0.8;
  private static final double CONFIDENCE = 0.9;

  /** Infinitely many degrees of freedom, for all purposes. */
  private static final double CERTAIN = 1e6;

  private final int recorded;

  /** The detectable effect, over the root of (1 / earlier dates + 1 / later dates). */
  private final double unit;

  /** One stretch's errors by cell, scaled as {@link #unit} is. */
  private static double[] errors(Effect effect, Periods periods) {
    double dates = Math.sqrt(1.0 / periods.earlier.length + 1.0 / periods.later.length);
    return Arrays.stream(effect.errors()).map(error -> error / dates).toArray();
  }

  Placebo(Scope scope, Panel panel, Groups groups, boolean[] discounted, long seed, Work work) {
    int[] days = panel.before();
    recorded = days.length;
    List<double[]> stretches = new ArrayList<>();
    double freedom = 0;
    int count = Math.min(MOST_STRETCHES, days.length);
    for (int stretch = 0; stretch < count; stretch++) {
      work.progress((double) stretch / count);
      Periods periods = split(panel, groups, stretch * days.length / count);
      Groups left = groups.keeping(periods::has);
      Effect effect = new Effect(scope, periods, left, discounted);
      if (left.controlled() && effect.exists()) {
        stretches.add(errors(effect, periods));
        freedom += effect.degreesOfFreedom();
      }
    }
    if (stretches.isEmpty()) {
      throw new BadInputException(
          "to tell what a pilot can detect, its cells need load on at least two working days or two weekend days");
    }
    double[] found = draw(stretches, new SplittableRandom(seed));
    double fewCells = Estimate.reach(freedom / stretches.size()) / Estimate.reach(CERTAIN);
    // The draws are symmetric, so a one-sided share q is the share 2q − 1 of their sizes.
    unit = fewCells * found[(int) (CONFIDENCE * DRAWS)] + found[(int) ((2 * POWER - 1) * DRAWS)];
  }

  /** The sizes of the draws' effects, ascending. */
  private static double[] draw(List<double[]> stretches, SplittableRandom random) {
    double[] found = new double[DRAWS];
    for (int draw = 0; draw < DRAWS; draw++) {
      for (double error : stretches.get(draw % stretches.size())) {
        found[draw] += random.nextBoolean() ? error : -error;
      }
    }
    return Arrays.stream(found).map(Math::abs).sorted().toArray();
  }

  /** Half of the recorded days, from a position on and around the end, against the others. */
  private static Periods split(Panel panel, Groups groups, int first) {
    int[] days = panel.before();
    int[] turned =
        IntStream.range(0, days.length).map(at -> days[(first + at) % days.length]).toArray();
    int half = days.length / 2;
    return new Periods(
        panel,
        Arrays.stream(turned, half, days.length).sorted().toArray(),
        Arrays.stream(turned, 0, half).sorted().toArray(),
        groups.all());
  }

  /** The effect on the whole day of the later half of the recorded dates, where none was given. */
  static @Nullable Estimate drift(Panel panel, Groups groups, boolean[] discounted) {
    int days = panel.before().length;
    Periods periods = split(panel, groups, days - days / 2);
    Groups left = groups.keeping(periods::has);
    Effect effect = new Effect(Scope.DAY, periods, left, discounted);
    return left.controlled() && effect.exists() ? effect.estimate() : null;
  }

  /** The smallest effect that four pilots in five, of so many days, tell from none. */
  double detectable(int length) {
    return unit * Math.sqrt(1.0 / recorded + 1.0 / length);
  }
}
