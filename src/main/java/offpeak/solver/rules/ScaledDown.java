package offpeak.solver.rules;

import java.util.Arrays;
import offpeak.model.Schedule;
import offpeak.simulation.Chance;
import offpeak.solver.search.Outcome;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/** The plain way to afford a dear schedule: multiply all its discounts by one factor under 1. */
public final class ScaledDown {
  private static final double PRECISION = 1e-3;
  private static final int MOST_HALVINGS = 60;

  private ScaledDown() {}

  /** The schedule with the largest factor that the budget allows. It keeps to no ladder. */
  public static Schedule toBudget(Problem problem, Schedule schedule, Work work) {
    if (affordable(problem, schedule, work)) {
      return schedule;
    }
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < MOST_HALVINGS && high - low > PRECISION * high; halving++) {
      double middle = (low + high) / 2;
      if (affordable(problem, times(middle, schedule), work)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return times(low, schedule);
  }

  private static boolean affordable(Problem problem, Schedule schedule, Work work) {
    Outcome outcome =
        problem.measure(schedule, Chance.Series.SPEND, problem.days(1, 3, 1000), work);
    return problem.affords(outcome);
  }

  private static Schedule times(double factor, Schedule schedule) {
    double[][] discounts = schedule.toArray();
    for (double[] ofClass : discounts) {
      Arrays.setAll(ofClass, node -> factor * ofClass[node]);
    }
    return new Schedule(discounts);
  }
}
