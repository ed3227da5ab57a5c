package offpeak.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.simulation.Chance;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Local search for a few levers, where each takes so much of the budget that no price on money
 * finds the best mix. The curves say which {@link Pair}s look best, and playing the same days again
 * decides. Where none helps, a few levers are set at random and the search climbs again, since some
 * discounts pay only together. Source: iterated local search (Lourenço, Martin and Stützle, 2003).
 */
public final class Polish {
  private static final int MOST_KICKED = 4;
  private static final int TRIES_AFTER_A_KICK = 3;

  private record Measured(int[] setting, Outcome outcome) {}

  private final WhatIf whatIf;
  private final Problem problem;
  private final Curves curves;
  private final SplittableRandom random;
  private final int days;
  private final int trials;
  private int tried;

  /** A search that plays about {@code trials} settings, each on the same {@code days}. */
  public Polish(WhatIf whatIf, int days, int trials) {
    this.whatIf = whatIf;
    this.days = days;
    this.trials = trials;
    problem = whatIf.problem;
    curves = new Curves(whatIf.levers);
    random = new SplittableRandom(problem.settings().seed());
  }

  /** An affordable setting that is at least as good as the given one, if that is affordable. */
  public int[] improve(int[] start, Work work) {
    if (trials == 0) {
      return start.clone();
    }
    Measured best = climb(affordable(start.clone(), work), trials, work);
    Measured base = best;
    while (tried < trials) {
      Measured other = climb(affordable(kicked(base.setting), work), TRIES_AFTER_A_KICK, work);
      base = other.outcome.value() >= base.outcome.value() ? other : base;
      best = other.outcome.value() > best.outcome.value() ? other : best;
    }
    return best.setting;
  }

  private int[] kicked(int[] setting) {
    int[] kicked = setting.clone();
    for (int kicks = random.nextInt(2, MOST_KICKED + 1); kicks > 0; kicks--) {
      kicked[random.nextInt(kicked.length)] = random.nextInt(curves.levels);
    }
    return kicked;
  }

  /** Lowers discounts at random until they are affordable; with no trial left, drops them all. */
  private Measured affordable(int[] setting, Work work) {
    Measured measured = measure(setting, work);
    while (!problem.affords(measured.outcome)) {
      int[] given =
          IntStream.range(0, setting.length).filter(lever -> setting[lever] > 0).toArray();
      int lever = given[random.nextInt(given.length)];
      setting[lever] = random.nextInt(setting[lever]);
      if (tried >= trials) {
        Arrays.fill(setting, 0);
      }
      measured = measure(setting, work);
    }
    return measured;
  }

  private Measured climb(Measured start, int tries, Work work) {
    Measured now = start;
    while (tried++ < trials) {
      whatIf.learn(now.setting, new WhatIf.Days(Chance.Series.SPEND, 0, days), curves, 1, work);
      Measured better = firstBetter(now, tries, work);
      if (better == null) {
        break;
      }
      now = better;
    }
    return now;
  }

  private @Nullable Measured firstBetter(Measured now, int tries, Work work) {
    List<Pair> pairs = Pair.promising(curves, now.setting, problem.budget() - now.outcome.spend());
    for (int next = 0; next < Math.min(tries, pairs.size()) && tried < trials; next++) {
      Measured changed = measure(pairs.get(next).appliedTo(now.setting), work);
      if (problem.affords(changed.outcome) && changed.outcome.value() > now.outcome.value()) {
        return changed;
      }
    }
    return null;
  }

  private Measured measure(int[] setting, Work work) {
    work.progress((double) tried++ / trials);
    double[] discounts = whatIf.levers.discounts(setting);
    return new Measured(setting, problem.measure(discounts, Chance.Series.SPEND, days, work));
  }
}
