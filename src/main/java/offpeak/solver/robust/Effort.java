package offpeak.solver.robust;

import offpeak.solver.search.Problem;

/**
 * How much each step of {@link Robust} may do. It follows from the problem's sizes and never from
 * the clock, so a result can be made again.
 */
record Effort(Problem problem, int levers, int freedom) {
  private static final int ROUNDS = 200;
  private static final int FEWEST_ROUNDS = 24;
  private static final int MOST_ROUNDS = 600;
  private static final int MOST_LEVERS_TO_POLISH = 250;
  private static final int FEWEST_DAYS_TO_TRIM = 100;

  /** The draws of a lever's options that tell its best level well enough. */
  private static final double DRAWS_PER_LEVER = 10_000;

  int attempts() {
    return problem.times(0.01 * problem.care(), 1, 2);
  }

  int rounds() {
    int most = (int) (MOST_ROUNDS * problem.care());
    return Math.max(FEWEST_ROUNDS, Math.min(most, searchDays() / daysPerRound()));
  }

  /** One day, or an even number, which keeps two threads equally busy. */
  int daysPerRound() {
    return problem.allDaysAlike() ? problem.dates() : Math.max(1, searchDays() / ROUNDS / 2 * 2);
  }

  /** Enough days to tell each lever's best level, and to settle; more where days are cheap. */
  private int searchDays() {
    int toTell = (int) Math.min(MOST_ROUNDS, DRAWS_PER_LEVER / optionsPerLever());
    int toSettle = problem.times(100, ROUNDS / 2, ROUNDS);
    int usual = problem.times(22, Math.max(toTell, toSettle), polishes() ? 800 : 1200);
    return (int) (problem.care() * usual);
  }

  double optionsPerLever() {
    return (double) problem.optionsPerDay() / levers;
  }

  /** The days on which spend is held to the budget. */
  int spendDays() {
    return problem.days(polishes() ? 0.15 : 1.5, 6, 400);
  }

  /**
   * Whether the result must beat the rules on its own dates. On many, it is tried against them on
   * unseen ones, so a contest is needed only to pick the start of a polish.
   */
  boolean contests() {
    return problem.dates() == 1 || attempts() > 1 || polishes();
  }

  boolean polishes() {
    return freedom <= MOST_LEVERS_TO_POLISH;
  }

  int polishTrials() {
    int most = (problem.allDaysAlike() ? 300 : 40) * freedom;
    return problem.trials(10, spendDays(), (int) (problem.care() * Math.min(most, 5_000)));
  }

  /** On a few days, a discount that is worth its cost may show no effect. */
  boolean trims() {
    return problem.allDaysAlike() || spendDays() >= FEWEST_DAYS_TO_TRIM;
  }
}
