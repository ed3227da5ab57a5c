package offpeak.solver;

import java.util.List;
import offpeak.model.Backtest;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Method;
import offpeak.model.Plan;
import offpeak.model.Restrictions;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.simulation.Baseline;
import offpeak.simulation.RecordedDay;
import offpeak.simulation.Records;
import offpeak.simulation.Simulator;
import offpeak.solver.backtest.Backtester;
import offpeak.solver.exact.Optimal;
import offpeak.solver.exact.PricedPlan;
import offpeak.solver.paper.Greedy;
import offpeak.solver.paper.Majorization;
import offpeak.solver.robust.Robust;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.solver.search.Problem;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds a schedule by the method of the settings, then judges it on simulated days. On many dates,
 * a method with a ladder is also backtested.
 */
public final class Solver {
  private static final String SIMULATING = "Simulating days";
  private static final double SOLVING_SHARE = 0.8;

  private record Solution(Schedule schedule, @Nullable Plan plan) {
    static Solution of(PricedPlan priced) {
      return new Solution(priced.schedule(), priced.plan());
    }
  }

  private Solver() {}

  public static Result solve(Scenario whole, Settings requested, Work work) {
    Selection selection = checked(whole, requested);
    if (selection.hasManyDates()) {
      return solveOnDates(selection, work);
    }
    Scenario scenario = selection.scenario();
    Settings settings = selection.settings();
    double solving = settings.days() == 0 ? 1 : SOLVING_SHARE;
    long started = System.nanoTime();
    Solution solution = findSchedule(scenario, settings, work.phase("Solving", 0, solving));
    double seconds = (System.nanoTime() - started) / 1e9;
    Records records = Records.of(scenario);
    Simulated simulated =
        simulate(records, solution.schedule, settings, work.phase(SIMULATING, solving, 1));
    return new Result(
        settings, solution.schedule, baseline(records), solution.plan, simulated, seconds);
  }

  private static Result solveOnDates(Selection selection, Work work) {
    Settings settings = selection.settings();
    long started = System.nanoTime();
    Records records = Records.of(selection.scenario());
    Backtester backtester =
        new Backtester(new Problem(records, settings), work.phase("Solving", 0, 0.85));
    Schedule schedule = backtester.schedule(settings.method());
    Backtest backtest = backtester.backtest(settings.method(), work.between(0.85, 0.93));
    double seconds = (System.nanoTime() - started) / 1e9;
    Simulated simulated = simulate(records, schedule, settings, work.phase(SIMULATING, 0.93, 1));
    return new Result(settings, schedule, baseline(records), null, simulated, seconds, backtest);
  }

  /**
   * Judges a given schedule, laid out for this scenario's network, on the settings' days and seed:
   * a schedule made by hand, or a stress test of one made for other behaviour or customers.
   */
  public static Result judge(Scenario scenario, Schedule schedule, Settings settings, Work work) {
    return judge(Selection.ofReplay(scenario, settings), schedule, work);
  }

  /** The same, once the dates are chosen. */
  public static Result judge(Selection selection, Schedule schedule, Work work) {
    Settings settings = selection.settings();
    Limits.requireHeap(
        JobSize.of(selection.scenario()).heapBytes(settings.withMethod(Method.MANUAL)),
        "this simulation");
    Records records = Records.of(selection.scenario());
    Simulated simulated = simulate(records, schedule, settings, work.phase(SIMULATING, 0, 1));
    return new Result(selection.settings(), schedule, baseline(records), null, simulated, 0);
  }

  /** Refuses at once what {@link #solve} could not do. */
  public static void check(Scenario scenario, Settings settings) {
    checked(scenario, settings);
  }

  static Selection checked(Scenario whole, Settings settings) {
    Selection selection = Selection.of(whole, settings);
    Scenario scenario = selection.scenario();
    Method method = settings.method();
    if (!method.usesLadder() && !settings.restrictions().equals(Restrictions.NONE)) {
      throw new BadInputException(
          "method %s cannot exclude cells or slots, or keep a common schedule; use robust"
              .formatted(method.id()));
    }
    settings.requireFit(scenario.network());
    Customers customers = scenario.customers();
    int[] competing = customers.competing();
    if (method.plans() && competing.length > 0) {
      throw new BadInputException(
          "customer \"%s\" has demands that share an allowed slot, which method %s cannot solve; use robust"
              .formatted(customers.id(competing[0]), method.id()));
    }
    if (method == Method.GREEDY) {
      Greedy.check(scenario);
    } else if (method == Method.MAJORIZATION) {
      Majorization.check(scenario);
    }
    Limits.requireHeap(JobSize.of(scenario).heapBytes(settings), "this run");
    return selection;
  }

  private static Solution findSchedule(Scenario scenario, Settings settings, Work work) {
    return switch (settings.method()) {
      case ROBUST -> new Solution(Robust.solve(scenario, settings, work), null);
      case LOAD_RULE -> new Solution(LoadRule.solve(scenario, settings, work), null);
      case OFF_PEAK -> new Solution(OffPeakRule.solve(scenario, settings, work), null);
      case OPTIMAL -> Solution.of(Optimal.solve(scenario, work));
      case GREEDY -> Solution.of(Greedy.solve(scenario, work));
      case MAJORIZATION -> Solution.of(Majorization.solve(scenario, work));
      case MANUAL ->
          throw new BadInputException("method manual has nothing to solve; use the playground");
    };
  }

  private static @Nullable Simulated simulate(
      Records records, Schedule schedule, Settings settings, Work work) {
    return settings.days() == 0
        ? null
        : Simulator.simulate(records, schedule, settings.days(), settings, work);
  }

  private static Score baseline(Records records) {
    List<Loads> loads = records.days().stream().map(RecordedDay::baseline).toList();
    return new Baseline(records.scenario().network(), loads).score();
  }
}
