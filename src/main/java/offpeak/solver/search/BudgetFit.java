package offpeak.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import offpeak.simulation.Chance;
import offpeak.work.Work;

/**
 * Brings a setting's measured spend to just under the budget. It gives up what yields least for its
 * money, then buys what yields most and still fits, and measures again.
 */
final class BudgetFit {
  private static final int ROUNDS_OF_BUYING = 3;
  private static final double CLOSE_ENOUGH = 0.999;

  /** Aiming at the budget itself could close in on it from above, and never fit. */
  private static final double AIM = 0.9996;

  private static final Comparator<Change> LEAST_YIELD_FIRST =
      Comparator.comparingDouble(Change::valuePerMoney);

  private final Problem problem;
  private final Levers levers;
  private final Curves curves;
  private final int days;

  BudgetFit(Problem problem, Levers levers, Curves curves, int days) {
    this.problem = problem;
    this.levers = levers;
    this.curves = curves;
    this.days = days;
  }

  /** An affordable setting near the given one. */
  int[] fit(int[] start, Work work) {
    int[] setting = start.clone();
    if (Double.isInfinite(problem.budget())) {
      return setting;
    }
    int[] best = new int[setting.length];
    double bestValue = Double.NEGATIVE_INFINITY;
    double caution = 1;
    for (int round = 0; ; round++) {
      Outcome outcome = problem.measure(levers.discounts(setting), Chance.Series.SPEND, days, work);
      boolean affordable = problem.affords(outcome);
      if (affordable && outcome.value() > bestValue) {
        best = setting.clone();
        bestValue = outcome.value();
      }
      boolean buying = round < ROUNDS_OF_BUYING;
      if (affordable && (!buying || outcome.spend() >= CLOSE_ENOUGH * problem.budget())) {
        return best;
      }
      // The curves may promise too much; asking ever more of them must end, at worst with nothing.
      caution *= buying ? 1 : 2;
      double room = AIM * problem.budget() - outcome.spend();
      room = affordable ? room : save(setting, caution * room);
      boolean bought = buying && buy(setting, room);
      if (affordable && !bought) {
        return best;
      }
    }
  }

  /** Lowers levers until the room left in the budget is no longer negative, and returns it. */
  private double save(int[] setting, double shortfall) {
    double room = shortfall;
    List<Change> savings = new ArrayList<>();
    for (int lever = 0; lever < setting.length; lever++) {
      int present = setting[lever];
      changes(lever, present, change -> change.level() < present && change.spend() < 0).stream()
          .min(LEAST_YIELD_FIRST)
          .ifPresent(savings::add);
    }
    if (savings.isEmpty()) {
      Arrays.fill(setting, 0);
    }
    savings.sort(LEAST_YIELD_FIRST);
    for (int next = 0; next < savings.size() && room < 0; next++) {
      setting[savings.get(next).lever()] = savings.get(next).level();
      room -= savings.get(next).spend();
    }
    return room;
  }

  private boolean buy(int[] setting, double money) {
    List<Change> offers = new ArrayList<>();
    Predicate<Change> useful = c -> c.value() > 0 && c.spend() > 0 && c.spend() <= money;
    for (int lever = 0; lever < setting.length; lever++) {
      changes(lever, setting[lever], useful).stream().max(LEAST_YIELD_FIRST).ifPresent(offers::add);
    }
    offers.sort(LEAST_YIELD_FIRST.reversed());
    double room = money;
    for (Change offer : offers) {
      if (offer.spend() <= room) {
        setting[offer.lever()] = offer.level();
        room -= offer.spend();
      }
    }
    return !offers.isEmpty();
  }

  private List<Change> changes(int lever, int present, Predicate<Change> wanted) {
    List<Change> changes = Change.of(curves, lever, present);
    changes.removeIf(wanted.negate());
    return changes;
  }
}
