package offpeak.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import offpeak.simulation.Chance;
import offpeak.work.Work;

/**
 * Brings a choice's measured spend to just under the budget. It gives up what yields least for its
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
  private final Family family;
  private final Curves curves;
  private final int days;

  BudgetFit(Problem problem, Family family, Curves curves, int days) {
    this.problem = problem;
    this.family = family;
    this.curves = curves;
    this.days = days;
  }

  /** An affordable choice near the given one. */
  int[] fit(int[] start, Work work) {
    int[] choice = start.clone();
    if (Double.isInfinite(problem.budget())) {
      return choice;
    }
    int[] best = new int[choice.length];
    double bestValue = Double.NEGATIVE_INFINITY;
    double caution = 1;
    double closeEnough = StrictMath.pow(CLOSE_ENOUGH, 1 / problem.care());
    for (int round = 0; ; round++) {
      Outcome outcome = problem.measure(family.discounts(choice), Chance.Series.SPEND, days, work);
      boolean affordable = problem.affords(outcome);
      if (affordable && outcome.value() > bestValue) {
        best = choice.clone();
        bestValue = outcome.value();
      }
      boolean buying = round < ROUNDS_OF_BUYING;
      if (affordable && (!buying || outcome.spend() >= closeEnough * problem.budget())) {
        return best;
      }
      // The curves may promise too much; asking ever more of them must end, at worst with nothing.
      caution *= buying ? 1 : 2;
      double room = AIM * problem.budget() - outcome.spend();
      room = affordable ? room : save(choice, caution * room);
      boolean bought = buying && buy(choice, room);
      if (affordable && !bought) {
        return best;
      }
    }
  }

  /** Lowers discounts until the room left in the budget is no longer negative, and returns it. */
  private double save(int[] choice, double shortfall) {
    double room = shortfall;
    List<Change> savings = new ArrayList<>();
    Family.Changes changes = family.changes(curves, choice);
    for (int decision = 0; decision < family.decisions(); decision++) {
      changes.of(decision).stream()
          .filter(change -> family.lowers(change, choice) && change.spend() < 0)
          .min(LEAST_YIELD_FIRST)
          .ifPresent(savings::add);
    }
    if (savings.isEmpty() || Double.isInfinite(shortfall)) {
      Arrays.fill(choice, 0);
    }
    savings.sort(LEAST_YIELD_FIRST);
    for (int next = 0; next < savings.size() && room < 0; next++) {
      family.apply(savings.get(next), choice);
      room -= savings.get(next).spend();
    }
    return room;
  }

  private boolean buy(int[] choice, double money) {
    List<Change> offers = new ArrayList<>();
    Predicate<Change> useful = c -> c.value() > 0 && c.spend() > 0 && c.spend() <= money;
    Family.Changes changes = family.changes(curves, choice);
    for (int decision = 0; decision < family.decisions(); decision++) {
      changes.of(decision).stream().filter(useful).max(LEAST_YIELD_FIRST).ifPresent(offers::add);
    }
    offers.sort(LEAST_YIELD_FIRST.reversed());
    double room = money;
    for (Change offer : offers) {
      if (offer.spend() <= room) {
        family.apply(offer, choice);
        room -= offer.spend();
      }
    }
    return !offers.isEmpty();
  }
}
