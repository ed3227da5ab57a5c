package offpeak.solver.robust;

import java.util.List;
import offpeak.model.Detail;
import offpeak.model.Method;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.solver.search.Annealing;
import offpeak.solver.search.Cooling;
import offpeak.solver.search.Family;
import offpeak.solver.search.Polish;
import offpeak.solver.search.Problem;
import offpeak.solver.search.Trim;
import offpeak.solver.search.WhatIf;
import offpeak.tariff.Tariff;
import offpeak.work.Work;

/**
 * Method {@code robust}: a level for each class and node, or else a simple tariff, found by {@link
 * Annealing}. It must beat no discounts and both rules in a {@link Contest}, or the winner takes
 * its place. On a small problem the winner gets a {@link Polish} and a {@link Trim}.
 */
public final class Robust {
  private static final String PHASE = "Searching for the best schedule";
  private static final double RULES_SHARE = 0.2;
  private static final double[] PREVIEWS = {0.05, 0.2, 0.5, 0.8};

  private final Problem problem;
  private final Family family;
  private final Effort effort;
  private final WhatIf whatIf;

  private Robust(Problem problem, Family family) {
    this.problem = problem;
    this.family = family;
    effort = new Effort(problem, family.levers().size(), family.freedom());
    whatIf = new WhatIf(problem, family);
  }

  public static Schedule solve(Scenario scenario, Settings settings, Work work) {
    Problem problem = new Problem(scenario, settings);
    List<Schedule> rules =
        List.of(
            LoadRule.solve(problem, work.phase(PHASE, 0, RULES_SHARE / 2)),
            OffPeakRule.solve(problem, work.phase(PHASE, RULES_SHARE / 2, RULES_SHARE)));
    return solve(problem, rules, work.phase(PHASE, RULES_SHARE, 1));
  }

  /** The same, given the schedules of the load rule and of the off-peak rule. */
  public static Schedule solve(Problem problem, List<Schedule> rules, Work work) {
    Family family = Family.byNode(problem);
    return problem.hopeless() || family.decisions() == 0
        ? Schedule.none(problem.scenario().network())
        : new Robust(problem, family).search(rules, work);
  }

  private Schedule search(List<Schedule> rules, Work work) {
    int[] choice =
        effort.contests() ? beat(rules, work) : annealing(0).finish(effort.spendDays(), work);
    return family.schedule(
        effort.trims() ? new Trim(whatIf, effort.spendDays()).of(choice, work) : choice);
  }

  private int[] beat(List<Schedule> rules, Work work) {
    Contest contest = new Contest(problem, work);
    rules.stream().filter(this::isSimpleEnough).forEach(contest::enter);
    double share = (effort.polishes() ? 0.4 : 1) / effort.attempts();
    for (int attempt = 0; attempt < effort.attempts(); attempt++) {
      anneal(attempt, contest, work.phase(PHASE, attempt * share, (attempt + 1) * share));
    }
    if (effort.polishes()) {
      Polish polish = new Polish(whatIf, effort.spendDays(), effort.polishTrials());
      int[] winner = family.choiceOf(contest.winner());
      contest.enter(family.schedule(polish.improve(winner, work.phase(PHASE, 0.4, 1))));
    }
    return family.choiceOf(contest.winner());
  }

  private boolean isTariff() {
    return Detail.askedBy(problem.settings().withMethod(Method.ROBUST)) == Detail.TARIFF;
  }

  /** The load rule knows no limit on groups and windows. */
  private boolean isSimpleEnough(Schedule rule) {
    if (!isTariff()) {
      return true;
    }
    Settings limits = problem.settings();
    Tariff tariff = Tariff.of(problem.scenario().network(), rule);
    return (limits.groups() == 0 || tariff.groups().size() <= limits.groups())
        && (limits.windows() == 0 || tariff.mostWindows() <= limits.windows());
  }

  private Annealing annealing(int attempt) {
    return new Annealing(whatIf, cooling(attempt), effort.rounds(), effort.daysPerRound(), attempt);
  }

  private void anneal(int attempt, Contest contest, Work work) {
    Annealing annealing = annealing(attempt);
    if (!isTariff()) {
      for (double share : PREVIEWS) {
        contest.preview(family.schedule(annealing.advanceTo(share, work)));
      }
    }
    contest.enter(family.schedule(annealing.finish(effort.spendDays(), work)));
  }

  /** The cooling that suits the behaviour, and in a second attempt the other one. */
  private Cooling cooling(int attempt) {
    boolean noisy = problem.scenario().network().behaviour().preferenceNoise() > 0;
    return noisy == (attempt == 0)
        ? Cooling.smooth(effort.optionsPerLever())
        : Cooling.sharp(problem.allDaysAlike());
  }
}
