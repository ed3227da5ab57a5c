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
import offpeak.simulation.Simulator;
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

  private final Scenario scenario;
  private final Settings settings;

  /** The schedules of the paper's methods, which serve every budget. */
  private final Map<Method, Schedule> unlimited = new EnumMap<>(Method.class);

  /** The rules' schedules for the present budget, which {@code robust} needs too. */
  private final Map<Method, Schedule> rules = new EnumMap<>(Method.class);

  private FrontierSolver(Scenario scenario, Settings settings) {
    this.scenario = scenario;
    this.settings = settings;
  }

  public static Frontier solve(Scenario scenario, FrontierRequest request, Work work) {
    Settings settings = request.settings();
    request.methods().forEach(method -> Solver.check(scenario, settings.withMethod(method)));
    FrontierSolver solver = new FrontierSolver(scenario, settings);
    List<Budget> budgets = request.amounts(scenario.revenue());
    List<Frontier.Point> points = new ArrayList<>();
    for (int at = 0; at < budgets.size(); at++) {
      Work part = work.phase("Solving", (double) at / budgets.size(), (at + 1.0) / budgets.size());
      points.addAll(solver.points(request.methods(), budgets.get(at), part));
    }
    return new Frontier(settings, scenario.network().currency(), scenario.revenue(), points);
  }

  private List<Frontier.Point> points(List<Method> methods, Budget budget, Work work) {
    Problem problem = new Problem(scenario, settings.withBudget(budget));
    rules.clear();
    List<Frontier.Point> points = new ArrayList<>();
    for (Method method : methods) {
      double done = points.size();
      Work part = work.phase("Solving", done / methods.size(), (done + 1) / methods.size());
      Schedule schedule = schedule(method, problem, part.phase("Solving", 0, 0.8));
      Work days = part.phase("Simulating days", 0.8, 1);
      Report report =
          Simulator.simulate(scenario, schedule, settings.days(), settings.seed(), days).report();
      points.add(new Frontier.Point(method, budget, report));
    }
    return points;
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
        method,
        key -> Solver.solve(scenario, settings.withMethod(key).withDays(0), work).schedule());
  }
}
