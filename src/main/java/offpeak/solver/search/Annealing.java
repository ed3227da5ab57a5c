package offpeak.solver.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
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
 * <p>The means remember little at first, so the luck of the days shakes the setting, and so does a
 * random error in μ; both fade as the {@link Cooling} says. No day is played twice, so there is no
 * sample to overfit. A round costs O(days × (options + levers × levels)). Source: fictitious play
 * with inertia, for games of common interest (Marden, Arslan and Shamma, 2009), with a Lagrange
 * multiplier.
 */
public final class Annealing {
  /** For a simple tariff, the share of the rounds before the {@link Tying}. */
  private static final double FREE_SHARE = 0.35;

  private static final int FEWEST_ROUNDS_OF_A_HALF = 12;

  private final WhatIf whatIf;
  private final Cooling cooling;
  private final Curves curves;
  private final PriceOfMoney price;
  private final int[] setting;
  private final SplittableRandom random;
  private final int rounds;
  private final int tiedRounds;
  private final int daysPerRound;
  private final int firstDay;
  private int round;
  private double lastPrice;

  /** Starts from no discounts. Each {@code attempt}, from 0, has its own days and its own luck. */
  public Annealing(WhatIf whatIf, Cooling cooling, int rounds, int daysPerRound, int attempt) {
    this.whatIf = whatIf;
    this.cooling = cooling;
    boolean tied = whatIf.family instanceof Tariffs;
    this.rounds = tied ? Math.max(FEWEST_ROUNDS_OF_A_HALF, (int) (FREE_SHARE * rounds)) : rounds;
    tiedRounds = tied ? Math.max(FEWEST_ROUNDS_OF_A_HALF, rounds - this.rounds) : 0;
    this.daysPerRound = daysPerRound;
    curves = new Curves(whatIf.levers);
    price = new PriceOfMoney(whatIf.problem, curves);
    setting = new int[curves.levers];
    random = new SplittableRandom(31 * whatIf.problem.settings().seed() + attempt);
    firstDay = attempt * (this.rounds + tiedRounds) * daysPerRound;
  }

  /** Goes on until a share of the rounds is done, and returns the setting, affordable or not. */
  public int[] advanceTo(double share, Work work) {
    for (; round < share * rounds; round++) {
      double done = (double) round / rounds;
      double memory = cooling.memoryAt(done, rounds);
      WhatIf.Days days =
          new WhatIf.Days(Chance.Series.SEARCH, firstDay + round * daysPerRound, daysPerRound);
      Outcome now = whatIf.learn(setting, days, curves, 1 / memory, work);
      lastPrice = price.meetingBudget(setting, now.meanSpend(), work);
      move(lastPrice, done, work);
      work.progress(done);
    }
    return setting.clone();
  }

  private void move(double cost, double done, Work work) {
    double moved = cooling.movedAt(done);
    double heat = cooling.heatAt(done);
    List<SplittableRandom> lots = Stream.generate(random::split).limit(curves.blocks()).toList();
    work.inParallel(
        lots.size(),
        (block, thread) -> {
          SplittableRandom lot = lots.get(block);
          for (int lever = curves.firstOf(block); lever < curves.firstOf(block + 1); lever++) {
            if (lot.nextDouble() < moved) {
              double shaken = cost * StrictMath.exp(heat * lot.nextDouble(-1, 1));
              setting[lever] = curves.bestLevel(lever, shaken);
            }
          }
        });
  }

  /**
   * Does the remaining rounds, and returns a choice of the family that is affordable on this many
   * days.
   */
  public int[] finish(int days, Work work) {
    int[] settled;
    if (whatIf.family instanceof Tariffs tariffs) {
      advanceTo(1, work.between(0, (double) rounds / (rounds + tiedRounds)));
      WhatIf.Days next =
          new WhatIf.Days(Chance.Series.SEARCH, firstDay + rounds * daysPerRound, daysPerRound);
      Work rest = work.between((double) rounds / (rounds + tiedRounds), 1);
      settled =
          new Tying(whatIf, tariffs, curves, random).settle(lastPrice, next, tiedRounds, rest);
    } else {
      settled = advanceTo(1, work);
    }
    return new BudgetFit(whatIf.problem, whatIf.family, curves, days).fit(settled, work);
  }
}
