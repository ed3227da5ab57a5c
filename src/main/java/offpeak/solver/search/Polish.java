package offpeak.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import offpeak.simulation.Chance;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Local search for a few decisions, where each takes so much of the budget that no price on money
 * finds the best mix. The curves say which {@link Pair}s look best, and playing the same days again
 * decides. Where none helps, a few decisions are set at random and the search climbs again, since
 * some discounts pay only together. Source: iterated local search (Lourenço, Martin and Stützle,
 * 2003).
 */
public final class Polish {
  private static final int MOST_KICKED = 4;
  private static final int TRIES_AFTER_A_KICK = 3;

  private record Measured(int[] choice, Outcome outcome) {}

  private final WhatIf whatIf;
  private final Problem problem;
  private final Family family;
  private final Curves curves;
  private final SplittableRandom random;
  private final int days;
  private final int trials;
  private int tried;

  /** A search that plays about {@code trials} choices, each on the same {@code days}. */
  public Polish(WhatIf whatIf, int days, int trials) {
    this.whatIf = whatIf;
    this.days = days;
    this.trials = trials;
    problem = whatIf.problem;
    family = whatIf.family;
    curves = new Curves(whatIf.levers);
    random = new SplittableRandom(problem.settings().seed());
  }

  /** An affordable choice that is at least as good as the given one, if that is affordable. */
  public int[] improve(int[] start, Work work) {
    if (trials == 0) {
      return start.clone();
    }
    Measured best = climb(affordable(start.clone(), work), trials, work);
    Measured base = best;
    while (tried < trials) {
      Measured other = climb(affordable(kicked(base.choice), work), TRIES_AFTER_A_KICK, work);
      base = other.outcome.value() >= base.outcome.value() ? other : base;
      best = other.outcome.value() > best.outcome.value() ? other : best;
    }
    return best.choice;
  }

  private int[] kicked(int[] choice) {
    int[] kicked = choice.clone();
    for (int kicks = random.nextInt(2, MOST_KICKED + 1); kicks > 0; kicks--) {
      family.kick(kicked, random);
    }
    return kicked;
  }

  /** Lowers discounts at random until they are affordable; with no trial left, drops them all. */
  private Measured affordable(int[] choice, Work work) {
    Measured measured = measure(choice, work);
    while (!problem.affords(measured.outcome)) {
      family.lowerAny(choice, random);
      if (tried >= trials) {
        Arrays.fill(choice, 0);
      }
      measured = measure(choice, work);
    }
    return measured;
  }

  private Measured climb(Measured start, int tries, Work work) {
    Measured now = start;
    while (tried++ < trials) {
      whatIf.learn(
          family.setting(now.choice),
          new WhatIf.Days(Chance.Series.SPEND, 0, days),
          curves,
          1,
          work);
      Measured better = firstBetter(now, tries, work);
      if (better == null) {
        break;
      }
      now = better;
    }
    return now;
  }

  private @Nullable Measured firstBetter(Measured now, int tries, Work work) {
    List<Pair> pairs =
        Pair.promising(family, curves, now.choice, problem.budget() - now.outcome.spend());
    for (int next = 0; next < Math.min(tries, pairs.size()) && tried < trials; next++) {
      Measured changed = measure(pairs.get(next).appliedTo(family, now.choice), work);
      if (problem.affords(changed.outcome) && changed.outcome.value() > now.outcome.value()) {
        return changed;
      }
    }
    return null;
  }

  private Measured measure(int[] choice, Work work) {
    work.progress((double) tried++ / trials);
    double[] discounts = family.discounts(choice);
    return new Measured(choice, problem.measure(discounts, Chance.Series.SPEND, days, work));
  }
}
