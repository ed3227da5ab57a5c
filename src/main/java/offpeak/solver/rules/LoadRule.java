package offpeak.solver.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Chance;
import offpeak.solver.rules.LimitSearch.Care;
import offpeak.solver.rules.LimitSearch.Rule;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * A load threshold: one level, for all classes, wherever the baseline's load over capacity is under
 * a limit. Levels get their best limit roughly on a few days, and the best of them again with care.
 */
public final class LoadRule {
  private static final String PHASE = "Tuning the load rule";
  private static final int LEVELS_AT_ONCE = 12;

  private final Problem problem;
  private final QuietNodes nodes;

  private LoadRule(Problem problem) {
    this.problem = problem;
    nodes = new QuietNodes(problem);
  }

  public static Schedule solve(Scenario scenario, Settings settings, Work work) {
    return solve(new Problem(scenario, settings), work);
  }

  public static Schedule solve(Problem problem, Work work) {
    return problem.hopeless()
        ? Schedule.none(problem.scenario().network())
        : new LoadRule(problem).tune(work);
  }

  private Schedule tune(Work work) {
    int fewest = problem.care() < 1 ? 1 : 2;
    List<Double> finalists =
        roughly(work).stream().limit(problem.times(0.05, fewest, 4)).map(Rule::percent).toList();
    Care close = new Care(problem.days(0.6, 2, 400), 0.004, 1.0 / 32);
    Rule best = ranked(finalists, close, work.phase(PHASE, 0.6, 1)).get(0);
    Schedule none = Schedule.none(problem.scenario().network());
    return best.value() > problem.measure(none, Chance.Series.TUNING, close.days(), work).value()
        ? nodes.schedule(best.percent(), best.limit())
        : none;
  }

  /** Of a long ladder it tries levels spread evenly, and then those around the best. */
  private List<Rule> roughly(Work work) {
    Care rough = new Care(problem.roughDays(0.08, 1, 100), 0.03, 1.0 / 6);
    List<Double> ladder = problem.settings().levels();
    int top = ladder.size() - 1;
    int stride = (top + LEVELS_AT_ONCE - 1) / LEVELS_AT_ONCE;
    List<Double> spread =
        IntStream.iterate(top, at -> at > 0, at -> at - stride).mapToObj(ladder::get).toList();
    List<Rule> rules = ranked(spread, rough, work.phase(PHASE, 0, 0.5));
    int best = ladder.indexOf(rules.get(0).percent());
    List<Double> around =
        ladder.subList(Math.max(1, best - stride + 1), Math.min(top + 1, best + stride));
    return stride == 1 ? rules : ranked(around, rough, work.phase(PHASE, 0.5, 0.6));
  }

  /** The rules for some levels: the best first, and of equal ones the cheapest. */
  private List<Rule> ranked(List<Double> levels, Care care, Work work) {
    List<Rule> rules = new ArrayList<>();
    for (double percent : levels) {
      rules.add(new LimitSearch(problem, nodes, percent, care, work).best());
      work.progress((double) rules.size() / levels.size());
    }
    rules.sort(Comparator.comparingDouble(Rule::value).reversed().thenComparing(Rule::percent));
    return rules;
  }
}
