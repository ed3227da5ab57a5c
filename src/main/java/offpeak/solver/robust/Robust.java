package offpeak.solver.robust;

import java.util.List;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.solver.search.Annealing;
import offpeak.solver.search.Cooling;
import offpeak.solver.search.Levers;
import offpeak.solver.search.Polish;
import offpeak.solver.search.Problem;
import offpeak.solver.search.WhatIf;
import offpeak.work.Work;

/**
 * Method {@code robust}: a level for each class and node, found by {@link Annealing}. A small
 * problem gets several attempts and a {@link Polish}. The result must then beat no discounts and
 * both rules in a {@link Contest}, or the winner is returned in its place.
 */
public final class Robust {
  private static final String PHASE = "Searching for the best schedule";
  private static final double[] PREVIEWS = {0.05, 0.2, 0.5};
  private static final int ROUNDS = 200;
  private static final int MOST_ROUNDS = 600;

  /** The draws of a lever's options that tell its best level well enough. */
  private static final double DRAWS_PER_LEVER = 10_000;

  private static final int MOST_LEVERS_TO_POLISH = 250;

  private final Problem problem;
  private final Levers levers;
  private final WhatIf whatIf;
  private final Contest contest;

  private Robust(Problem problem, Levers levers, Work work) {
    this.problem = problem;
    this.levers = levers;
    whatIf = new WhatIf(problem, levers);
    contest = new Contest(problem, work);
  }

  public static Schedule solve(Scenario scenario, Settings settings, Work work) {
    Problem problem = new Problem(scenario, settings);
    List<Schedule> rules =
        List.of(
            LoadRule.solve(problem, work.phase(PHASE, 0, 0.12)),
            OffPeakRule.solve(problem, work.phase(PHASE, 0.12, 0.25)));
    return solve(problem, rules, work.phase(PHASE, 0.25, 1));
  }

  /** The same, given the schedules of the load rule and of the off-peak rule. */
  public static Schedule solve(Problem problem, List<Schedule> rules, Work work) {
    Levers levers = Levers.byNode(problem);
    return problem.hopeless() || levers.size() == 0
        ? Schedule.none(problem.scenario().network())
        : new Robust(problem, levers, work).beat(rules, work);
  }

  private Schedule beat(List<Schedule> rules, Work work) {
    rules.forEach(contest::enter);
    int attempts = problem.times(0.002, 1, 4);
    for (int attempt = 0; attempt < attempts; attempt++) {
      attempt(attempt, work.phase(PHASE, (double) attempt / attempts, (attempt + 1.0) / attempts));
    }
    return contest.winner();
  }

  private void attempt(int attempt, Work work) {
    int days = searchDays();
    // An even number of days keeps two threads equally busy.
    int daysPerRound = problem.allDaysAlike() ? 1 : Math.max(1, days / ROUNDS / 2 * 2);
    int rounds = Math.min(MOST_ROUNDS, days / daysPerRound);
    boolean polish = levers.size() <= MOST_LEVERS_TO_POLISH;
    Annealing annealing = new Annealing(whatIf, cooling(attempt), rounds, daysPerRound, attempt);
    Work annealed = work.phase(PHASE, 0, polish ? 0.7 : 1);
    for (double share : PREVIEWS) {
      contest.preview(levers.schedule(annealing.advanceTo(share, annealed)));
    }
    int spendDays = problem.days(polish ? 0.4 : 1.5, 6, 1000);
    int[] setting = annealing.finish(spendDays, annealed);
    contest.enter(levers.schedule(setting));
    if (polish) {
      Polish search = new Polish(whatIf, spendDays, problem.times(0.03, 8, 100));
      contest.enter(levers.schedule(search.improve(setting, work.phase(PHASE, 0.7, 1))));
    }
  }

  /** The cooling that suits the behaviour, and in every second attempt the other one. */
  private Cooling cooling(int attempt) {
    boolean noisy = problem.scenario().network().behaviour().preferenceNoise() > 0;
    return noisy == (attempt % 2 == 0)
        ? Cooling.smooth(optionsPerLever())
        : Cooling.sharp(problem.allDaysAlike());
  }

  /** Enough days to tell each lever's best level, and to settle; more where days are cheap. */
  private int searchDays() {
    int toTell = (int) Math.min(MOST_ROUNDS, DRAWS_PER_LEVER / optionsPerLever());
    int toSettle = problem.times(100, ROUNDS / 2, ROUNDS);
    return problem.times(22, Math.max(toTell, toSettle), 1200);
  }

  private double optionsPerLever() {
    return (double) problem.optionsPerDay() / levers.size();
  }
}
