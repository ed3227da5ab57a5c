package offpeak.solver.search;

import java.util.SplittableRandom;
import offpeak.simulation.Chance;
import offpeak.work.Work;

/**
 * The second half of an {@link Annealing} for a simple tariff.
 *
 * <p>The curves of the free levers say where money is well spent, and a {@link Grouping} fits a
 * first tariff to them. But a curve holds only while the other levers stay as they are. So each
 * round plays new days under the tariff, adds them to the curves, and lets a random share of slots
 * and members move. The price of money rises while spend is over the budget, and falls while it is
 * under. Source: fictitious play with inertia, and dual ascent.
 */
final class Tying {
  private static final double FIRST_MEMORY = 4;
  private static final double LAST_MEMORY = 0.5;
  private static final double SLOTS_MOVED = 0.5;
  private static final double MEMBERS_MOVED = 0.3;
  private static final double PRICE_STEP = 0.3;

  /** The price stays within this factor of that of the free levers. */
  private static final double PRICE_RANGE = 1000;

  private final WhatIf whatIf;
  private final Curves curves;
  private final Grouping grouping;

  Tying(WhatIf whatIf, Tariffs tariffs, Curves curves, SplittableRandom random) {
    this.whatIf = whatIf;
    this.curves = curves;
    grouping = new Grouping(tariffs, curves, random);
  }

  /** A choice, affordable or not, after rounds that each play as many days as the first. */
  int[] settle(double freePrice, WhatIf.Days first, int rounds, Work work) {
    double price = freePrice;
    int[] choice = grouping.first(price);
    for (int round = 0; round < rounds; round++) {
      double done = (double) round / rounds;
      double memory = FIRST_MEMORY + LAST_MEMORY * rounds * done * done;
      WhatIf.Days days =
          new WhatIf.Days(
              Chance.Series.SEARCH, first.first() + round * first.count(), first.count());
      Outcome now = whatIf.learn(whatIf.family.setting(choice), days, curves, 1 / memory, work);
      if (Double.isFinite(whatIf.problem.budget())) {
        double spent = Math.max(0.5, Math.min(2, now.meanSpend() / whatIf.problem.budget()));
        price *= StrictMath.pow(spent, PRICE_STEP);
        price = Math.max(freePrice / PRICE_RANGE, Math.min(freePrice * PRICE_RANGE, price));
      }
      grouping.move(choice, price, SLOTS_MOVED, MEMBERS_MOVED);
      work.progress(done);
    }
    return choice;
  }
}
