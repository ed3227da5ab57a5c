package offpeak.solver;

import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Limits;
import offpeak.model.Method;
import offpeak.model.Plan;
import offpeak.model.Restrictions;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.simulation.Response;
import offpeak.simulation.Simulator;
import offpeak.solver.exact.Optimal;
import offpeak.solver.exact.PricedPlan;
import offpeak.solver.paper.Greedy;
import offpeak.solver.paper.Majorization;
import offpeak.solver.robust.Robust;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Finds a schedule by the method of the settings, then judges it on simulated days. */
public final class Solver {
  private static final double SOLVING_SHARE = 0.8;

  private record Solution(Schedule schedule, @Nullable Plan plan) {
    static Solution of(PricedPlan priced) {
      return new Solution(priced.schedule(), priced.plan());
    }
  }

  private Solver() {}

  public static Result solve(Scenario scenario, Settings requested, Work work) {
    check(scenario, requested);
    Settings settings = requested.effective(scenario.revenue());
    double solving = settings.days() == 0 ? 1 : SOLVING_SHARE;
    long started = System.nanoTime();
    Solution solution = findSchedule(scenario, settings, work.phase("Solving", 0, solving));
    double seconds = (System.nanoTime() - started) / 1e9;
    Simulated simulated =
        simulate(scenario, solution.schedule, settings, work.phase("Simulating days", solving, 1));
    return new Result(
        settings, solution.schedule, baseline(scenario), solution.plan, simulated, seconds);
  }

  /**
   * Judges a given schedule, laid out for this scenario's network, on the settings' days and seed:
   * a schedule made by hand, or a stress test of one made for other behaviour or customers.
   */
  public static Result judge(Scenario scenario, Schedule schedule, Settings settings, Work work) {
    Limits.requireHeap(
        JobSize.of(scenario).heapBytes(settings.withMethod(Method.MANUAL)), "this simulation");
    Simulated simulated =
        simulate(scenario, schedule, settings, work.phase("Simulating days", 0, 1));
    return new Result(
        settings.effective(scenario.revenue()), schedule, baseline(scenario), null, simulated, 0);
  }

  /** Refuses at once what {@link #solve} could not do. */
  public static void check(Scenario scenario, Settings settings) {
    Method method = settings.method();
    if (!method.usesLadder() && !settings.restrictions().equals(Restrictions.NONE)) {
      throw new BadInputException(
          "method %s cannot exclude cells or slots, or keep a common schedule; use robust"
              .formatted(method.id()));
    }
    settings.restrictions().openNodes(scenario.network());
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
      Scenario scenario, Schedule schedule, Settings settings, Work work) {
    return settings.days() == 0
        ? null
        : Simulator.simulate(scenario, schedule, settings.days(), settings.seed(), work);
  }

  private static Score baseline(Scenario scenario) {
    return Score.of(scenario.network(), Response.baseline(scenario));
  }
}
