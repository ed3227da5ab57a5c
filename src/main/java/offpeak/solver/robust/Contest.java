package offpeak.solver.robust;

import offpeak.model.Schedule;
import offpeak.simulation.Chance;
import offpeak.solver.search.Outcome;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * Keeps the best of the schedules entered, beginning with no discounts. All are measured on the
 * same days, which none of them was tuned on. It reports the best relief so far: gain plus the
 * penalty of the overload removed.
 */
final class Contest {
  /** An unfinished schedule that spends this much of the budget shows what a finished one will. */
  private static final double NEARLY_AFFORDABLE = 1.01;

  private final Problem problem;
  private final Work work;
  private final int days;
  private final double valueOfNone;
  private Schedule best;
  private double bestValue;
  private double reported;

  Contest(Problem problem, Work work) {
    this.problem = problem;
    this.work = work;
    days = problem.days(0.6, 2, 1000);
    best = Schedule.none(problem.scenario().network());
    valueOfNone = measure(best).value();
    bestValue = valueOfNone;
    if (reports()) {
      work.improved(0);
    }
  }

  /** Enters an affordable schedule. */
  void enter(Schedule schedule) {
    double value = measure(schedule).value();
    if (value > bestValue) {
      best = schedule;
      bestValue = value;
      report(value);
    }
  }

  /** Reports how far a search has come. */
  void preview(Schedule unfinished) {
    if (!reports()) {
      return;
    }
    Outcome outcome = measure(unfinished);
    if (outcome.spend() <= NEARLY_AFFORDABLE * problem.budget()) {
      report(outcome.value());
    }
  }

  Schedule winner() {
    return best;
  }

  /** On many dates only the backtest tells what to expect; a search's own figure would flatter. */
  private boolean reports() {
    return !problem.scenario().network().hasDates();
  }

  private void report(double value) {
    if (reports() && value - valueOfNone > reported) {
      reported = value - valueOfNone;
      work.improved(reported);
    }
  }

  private Outcome measure(Schedule schedule) {
    return problem.measure(schedule, Chance.Series.HELD_OUT, days, work);
  }
}
