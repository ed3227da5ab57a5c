package offpeak.business;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Aim;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.simulation.Records;
import offpeak.simulation.Simulator;
import offpeak.solver.Selection;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * All that a business case must simulate: one schedule under other assumptions, each on the same
 * draws. None of it depends on the economics.
 *
 * @param busyWithout each cell's busy load without discounts
 * @param assumed the scenario as it is, on those draws
 * @param rules tuned to the schedule's spend; none where a backtest has them
 */
public record Trials(
    List<Double> busyWithout, Played assumed, List<Varied> varied, List<Rival> rules) {
  /** Demands played for one trial, beyond which further days change little. */
  private static final double EFFORT = 100_000;

  private static final int FEWEST_DAYS = 10;

  /** The means for one day. */
  public record Daily(double relief, double spend, double newRevenue, double overloadRemoved) {
    public static Daily of(Report report, Settings settings) {
      return new Daily(
          report.relief(settings.overloadPenalty()),
          report.spend().mean(),
          report.spend().mean() - report.netCost().mean(),
          report.without().overload().mean() - report.with().overload().mean());
    }
  }

  /** A day under the schedule, and each cell's busy load. */
  public record Played(Daily day, List<Double> busy) {}

  /** The schedule with one factor at another value. */
  public record Varied(Factor factor, double value, Played played) {}

  /** A rule of common practice. */
  public record Rival(Method method, Daily day) {}

  /** Tries a result that was simulated on this scenario. */
  public static Trials of(Scenario whole, Result result, Work work) {
    Settings settings = result.settings();
    Scenario scenario = Selection.ofReplay(whole, settings).scenario();
    Network network = scenario.network();
    Schedule schedule = result.schedule();
    double demands = (double) scenario.customers().demands() / Math.max(1, network.dates().size());
    int days = (int) Math.min(settings.days(), Math.max(FEWEST_DAYS, EFFORT / (1 + demands)));
    Records records = Records.of(scenario);
    Simulated assumed = Simulator.simulate(records, schedule, days, settings, work.between(0, 0.1));
    List<Varied> varied = new ArrayList<>();
    List<Factor> factors = schedule.size() == 0 ? List.of() : List.of(Factor.values());
    for (Factor factor : factors) {
      Work ofFactor = work.between(0.1, 0.9).part(factors.indexOf(factor), factors.size());
      List<Double> values = factor.tried(network.behaviour());
      for (int at = 0; at < values.size(); at++) {
        Records changed = Records.of(factor.applyTo(scenario, values.get(at)));
        Simulated simulated =
            Simulator.simulate(changed, schedule, days, settings, ofFactor.part(at, values.size()));
        varied.add(new Varied(factor, values.get(at), played(network, simulated, settings)));
      }
    }
    double spend = BusinessCase.simulated(result).report().spend().mean();
    return new Trials(
        Upgrades.busyLoads(network, assumed.loadsWithout().mean()),
        played(network, assumed, settings),
        varied,
        result.backtest() != null || spend == 0
            ? List.of()
            : rules(records, settings, spend, work.between(0.9, 1)));
  }

  private static Played played(Network network, Simulated simulated, Settings settings) {
    return new Played(
        Daily.of(simulated.report(), settings),
        Upgrades.busyLoads(network, simulated.loadsWith().mean()));
  }

  private static List<Rival> rules(Records records, Settings settings, double spend, Work work) {
    Settings same = settings.withBudget(Budget.amount(spend)).withAim(Aim.RELIEF);
    List<Rival> rules = new ArrayList<>();
    for (Method method : List.of(Method.OFF_PEAK, Method.LOAD_RULE)) {
      Work part = work.part(rules.size(), 2);
      Problem problem = new Problem(records, same.withMethod(method));
      Schedule schedule =
          method == Method.OFF_PEAK
              ? OffPeakRule.solve(problem, part.between(0, 0.8))
              : LoadRule.solve(problem, part.between(0, 0.8));
      Simulated simulated =
          Simulator.simulate(records, schedule, settings.days(), settings, part.between(0.8, 1));
      rules.add(new Rival(method, Daily.of(simulated.report(), settings)));
    }
    return rules;
  }
}
