package offpeak.solver.rules;

import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.solver.search.Annealing;
import offpeak.solver.search.Cooling;
import offpeak.solver.search.Family;
import offpeak.solver.search.Polish;
import offpeak.solver.search.Problem;
import offpeak.solver.search.WhatIf;
import offpeak.work.Work;

/**
 * Night rates: a level for each slot, the same for all cells and classes. They are tuned by the
 * same search as {@code robust}, with one lever for each slot, and then by local search.
 */
public final class OffPeakRule {
  private static final String PHASE = "Tuning the off-peak rates";

  private OffPeakRule() {}

  public static Schedule solve(Scenario scenario, Settings choices, Work work) {
    return solve(new Problem(scenario, choices), work);
  }

  public static Schedule solve(Problem problem, Work work) {
    Family family = Family.bySlot(problem);
    if (problem.hopeless() || family.decisions() == 0) {
      return Schedule.none(problem.scenario().network());
    }
    WhatIf whatIf = new WhatIf(problem, family);
    int days = problem.days(0.3, 2, 400);
    int rounds = problem.times(1, problem.dates() == 1 ? 12 : 16, 60);
    int[] choice =
        new Annealing(whatIf, Cooling.QUICK, rounds, problem.roughDays(0.02, 1, 16), 0)
            .finish(days, work.phase(PHASE, 0, 0.4));
    int trials = problem.trials(9, days, (problem.allDaysAlike() ? 100 : 15) * family.freedom());
    choice = new Polish(whatIf, days, trials).improve(choice, work.phase(PHASE, 0.4, 1));
    return family.schedule(choice);
  }
}
