package offpeak.solver.search;

import java.util.Arrays;
import offpeak.work.Work;

/** The value that a unit of money must buy, if the levers are to spend no more than the budget. */
final class PriceOfMoney {
  /** Without a price, discounts that only luck has favoured would be given. */
  private static final double LEAST_SHARE_OF_MEAN_YIELD = 1e-3;

  private static final double FIRST_STEP = 1.02;
  private static final double PRECISION = 1.003;

  private final Problem problem;
  private final Curves curves;
  private double least;
  private double price;

  PriceOfMoney(Problem problem, Curves curves) {
    this.problem = problem;
    this.curves = curves;
  }

  /** The lowest price at which the best levels are affordable, given what a setting now spends. */
  double meetingBudget(int[] setting, double spend, Work work) {
    if (least == 0) {
      price = meanYield();
      least = LEAST_SHARE_OF_MEAN_YIELD * price;
      if (least == 0) {
        return 1;
      }
    }
    double room = problem.budget() - spend;
    double low = price;
    double high = price;
    double step = FIRST_STEP;
    if (extraSpend(setting, price, work) > room) {
      do {
        low = high;
        high *= step;
        step *= step;
      } while (step < 1e30 && extraSpend(setting, high, work) > room);
    } else {
      do {
        high = low;
        low = Math.max(least, low / step);
        step *= step;
      } while (high > least && extraSpend(setting, low, work) <= room);
    }
    while (high > low * PRECISION) {
      double middle = low * Math.sqrt(high / low);
      if (extraSpend(setting, middle, work) > room) {
        low = middle;
      } else {
        high = middle;
      }
    }
    price = Math.min(high, least * 1e12);
    return price;
  }

  /** Value per money if every lever took its most valuable level: the scale of the problem. */
  private double meanYield() {
    double value = 0;
    double spend = 0;
    for (int lever = 0; lever < curves.levers; lever++) {
      int best = curves.bestLevel(lever, 0);
      value += curves.valueChange(lever, 0, best);
      spend += Math.abs(curves.spendChange(lever, 0, best));
    }
    return spend == 0 ? 0 : value / spend;
  }

  /** What moving every lever to its best level at a price would add to the spend. */
  private double extraSpend(int[] setting, double at, Work work) {
    double[] sums = new double[curves.blocks()];
    work.inParallel(
        sums.length,
        (block, thread) -> {
          double sum = 0;
          for (int lever = curves.firstOf(block); lever < curves.firstOf(block + 1); lever++) {
            sum += curves.spendChange(lever, setting[lever], curves.bestLevel(lever, at));
          }
          sums[block] = sum;
        });
    return Arrays.stream(sums).sum();
  }
}
