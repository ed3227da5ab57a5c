package offpeak.solver.search;

import java.util.SplittableRandom;
import offpeak.simulation.Chance;
import offpeak.work.Work;

/**
 * Sets all levers at once, on the ladder itself, from fresh simulated days.
 *
 * <p>Problem: maximise the mean value V(y) of a setting y, with mean spend S(y) within the budget.
 * With a price μ on money, a setting is a solution only if no lever has a level with a higher V −
 * μ·S, given the others. Each round plays new days, adds what they show to running means of the
 * {@link Curves}, finds the μ at which the levers' best levels would spend the budget, and moves a
 * random share of the levers there. A lever sees its whole ladder, so it jumps over small discounts
 * that cost money and move no one, where a gradient is flat. Moving only some keeps neighbours from
 * chasing the same requests.
 *
 * <p>The means remember little at first, so the luck of the days shakes the setting as heat would;
 * their memory grows until it settles. No day is played twice, so there is no sample to overfit. A
 * round costs O(days × (options + levers × levels)). Source: fictitious play with inertia, for
 * games of common interest (Marden, Arslan and Shamma, 2009), with a Lagrange multiplier.
 */
public final class Annealing {
  private static final double FIRST_SHARE_MOVED = 0.5;
  private static final double LAST_SHARE_MOVED = 0.3;
  private static final double LAST_MEMORY = 0.4;

  private final WhatIf whatIf;
  private final Curves curves;
  private final PriceOfMoney price;
  private final int[] setting;
  private final SplittableRandom random;
  private final int rounds;
  private final int daysPerRound;
  private final int firstDay;
  private int round;

  /** Starts from no discounts. Each {@code attempt}, from 0, has its own days and its own luck. */
  public Annealing(WhatIf whatIf, int rounds, int daysPerRound, int attempt) {
    this.whatIf = whatIf;
    this.rounds = rounds;
    this.daysPerRound = daysPerRound;
    curves = new Curves(whatIf.levers);
    price = new PriceOfMoney(whatIf.problem, curves);
    setting = new int[curves.levers];
    random = new SplittableRandom(31 * whatIf.problem.settings().seed() + attempt);
    firstDay = attempt * rounds * daysPerRound;
  }

  /** Goes on until a share of the rounds is done, and returns the setting, affordable or not. */
  public int[] advanceTo(double share, Work work) {
    for (; round < share * rounds; round++) {
      double done = (double) round / rounds;
      double memory = 1 + LAST_MEMORY * rounds * done * done * done;
      WhatIf.Days days =
          new WhatIf.Days(Chance.Stream.SEARCH, firstDay + round * daysPerRound, daysPerRound);
      Outcome now = whatIf.learn(setting, days, curves, 1 / memory, work);
      double cost = price.meetingBudget(setting, now.spend(), work);
      double moved = FIRST_SHARE_MOVED + done * (LAST_SHARE_MOVED - FIRST_SHARE_MOVED);
      for (int lever = 0; lever < setting.length; lever++) {
        if (random.nextDouble() < moved) {
          setting[lever] = curves.bestLevel(lever, cost);
        }
      }
      work.progress(done);
    }
    return setting.clone();
  }

  /** Does the remaining rounds, and returns a setting that is affordable on this many days. */
  public int[] finish(int days, Work work) {
    int[] settled = advanceTo(1, work);
    return new BudgetFit(whatIf.problem, whatIf.levers, curves, days).fit(settled, work);
  }
}
