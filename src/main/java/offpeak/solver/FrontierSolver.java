package offpeak.solver;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import offpeak.model.Budget;
import offpeak.model.Frontier;
import offpeak.model.FrontierRequest;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Records;
import offpeak.simulation.Simulator;
import offpeak.solver.backtest.Backtester;
import offpeak.solver.robust.Robust;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.solver.rules.ScaledDown;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * Solves a range of budgets. A point of a ladder method is what {@link Solver} returns for that
 * budget. The paper's methods know no budget, so their discounts are {@link ScaledDown} to it.
 */
public final class FrontierSolver {
  private static final List<Method> RULES = List.of(Method.LOAD_RULE, Method.OFF_PEAK);

  private final Scenario whole;
  private final Records records;
  private final Settings settings;

  /** The schedules of the paper's methods, which serve every budget. */
  private final Map<Method, Schedule> unlimited = new EnumMap<>(Method.class);

  /** The rules' schedules for the present budget, which {@code robust} needs too. */
  private final Map<Method, Schedule> rules = new EnumMap<>(Method.class);

  private FrontierSolver(Scenario whole, Records records, Settings settings) {
    this.whole = whole;
    this.records = records;
    this.settings = settings;
  }

  public static Frontier solve(Scenario whole, FrontierRequest request, Work work) {
    request.methods().forEach(method -> Solver.check(whole, request.settings().withMethod(method)));
    Selection selection = Selection.ofReplay(whole, request.settings());
    Scenario scenario = selection.scenario();
    Settings settings = request.settings().withDates(selection.settings().dates());
    FrontierSolver solver = new FrontierSolver(whole, Records.of(scenario), settings);
    List<Budget> budgets = request.amounts(scenario.revenue());
    List<Frontier.Point> points = new ArrayList<>();
    for (int at = 0; at < budgets.size(); at++) {
      Work part = work.phase("Solving", (double) at / budgets.size(), (at + 1.0) / budgets.size());
      points.addAll(solver.points(request.methods(), budgets.get(at), part));
    }
    return new Frontier(
        settings,
        scenario.network().currency(),
        scenario.revenue(),
        points,
        scenario.network().economics().satisfactionValue());
  }

  private List<Frontier.Point> points(List<Method> methods, Budget budget, Work work) {
    Problem problem = new Problem(records, settings.withBudget(budget));
    Backtester backtester =
        problem.dates() > 1 ? new Backtester(problem, work.between(0, 0.9)) : null;
    rules.clear();
    List<Frontier.Point> points = new ArrayList<>();
    for (Method method : methods) {
      double done = points.size();
      if (backtester != null && method.usesLadder()) {
        // The methods share most of their planning, so it has the bar to itself.
        Schedule schedule = backtester.schedule(method);
        Work rest = work.between(0.9, 0.9);
        points.add(
            new Frontier.Point(
                method, budget, report(schedule, rest), backtester.backtest(method, rest)));
      } else {
        Work part = work.phase("Solving", done / methods.size(), (done + 1) / methods.size());
        Schedule schedule = schedule(method, problem, part.phase("Solving", 0, 0.8));
        points.add(new Frontier.Point(method, budget, report(schedule, part.between(0.8, 1))));
      }
    }
    return points;
  }

  private Report report(Schedule schedule, Work work) {
    Work days = work.phase("Simulating days", 0, 1);
    return Simulator.simulate(records, schedule, settings.days(), settings, days).report();
  }

  private Schedule schedule(Method method, Problem problem, Work work) {
    return switch (method) {
      case LOAD_RULE -> rules.computeIfAbsent(method, rule -> LoadRule.solve(problem, work));
      case OFF_PEAK -> rules.computeIfAbsent(method, rule -> OffPeakRule.solve(problem, work));
      case ROBUST -> {
        Work tuning = work.phase("Solving", 0, 0);
        List<Schedule> rivals = RULES.stream().map(r -> schedule(r, problem, tuning)).toList();
        yield Robust.solve(problem, rivals, work);
      }
      default -> ScaledDown.toBudget(problem, unlimited(method, work), work);
    };
  }

  private Schedule unlimited(Method method, Work work) {
    return unlimited.computeIfAbsent(
        method, key -> Solver.solve(whole, settings.withMethod(key).withDays(0), work).schedule());
  }
}
