package offpeak.bench.robust;

import java.util.Locale;
import java.util.Objects;
import offpeak.generator.CityOptions;
import offpeak.model.Backtest;
import offpeak.model.DateChoice;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Simulator;
import offpeak.solver.Solver;
import offpeak.solver.rules.ScaledDown;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * Plans on up to ten working days of the generated city, and plays each schedule on 40 later ones.
 * No figure depends on the machine.
 */
public final class UnseenBenchmark {
  private static final int LATER_DATES = 40;
  private static final int DAYS = 200;
  private static final Settings SETTINGS = Settings.DEFAULT;
  private static final Work WORK = Work.unwatched();

  private final Scenario known = WorkingDays.of(CityOptions.DEFAULT, WorkingDays.FIRST, 10);
  private final Scenario later =
      WorkingDays.of(CityOptions.DEFAULT, WorkingDays.FIRST.plusWeeks(2), LATER_DATES);

  private UnseenBenchmark() {}

  public static void main(String[] arguments) {
    new UnseenBenchmark().print();
  }

  private void print() {
    System.out.println(
        "| Schedule | Dates planned on | Relief promised | Relief delivered | Overload"
            + " | Poorly served | Spend, of the budget |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    row("No discounts", "", "", Schedule.none(known.network()), 1);
    solve("`robust`", SETTINGS, 10);
    Settings simple = SETTINGS.withCommonSchedule(true).withWindows(5);
    solve("A simple tariff of 5 groups", simple.withGroups(5), 10);
    solve("A simple tariff of 2 groups", simple.withGroups(2), 10);
    solve("`off-peak`", SETTINGS.withMethod(Method.OFF_PEAK), 10);
    solve("`load-rule`", SETTINGS.withMethod(Method.LOAD_RULE), 10);
    solve("`robust`", SETTINGS, 3);
    solve("`robust`", SETTINGS, 1);
    Schedule optimal = Solver.solve(known, SETTINGS.withMethod(Method.OPTIMAL), WORK).schedule();
    Problem problem = new Problem(known, SETTINGS);
    row(
        "`optimal`, scaled down",
        "1",
        "",
        ScaledDown.toBudget(problem, optimal, WORK),
        problem.budget());
  }

  private void solve(String name, Settings settings, int dates) {
    DateChoice first = DateChoice.of(known.network().dates().subList(0, dates));
    Result result = Solver.solve(known, settings.withDates(first), WORK);
    Backtest backtest = result.backtest();
    Report promise =
        backtest == null
            ? Objects.requireNonNull(result.simulated()).report()
            : backtest.schedule().report();
    String promised =
        String.format(Locale.ROOT, "%,.0f", promise.relief(SETTINGS.overloadPenalty()));
    row(name, "" + dates, promised, result.schedule(), result.settings().budget().value());
  }

  private void row(String name, String dates, String promised, Schedule schedule, double budget) {
    Report report = Simulator.simulate(later, schedule, DAYS, SETTINGS.seed(), WORK).report();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %,.0f | %,.1f | %,.0f | %.0f%% |%n",
        name,
        dates,
        promised,
        report.relief(SETTINGS.overloadPenalty()),
        report.with().overload().mean(),
        report.with().poorlyServed().mean(),
        100 * report.spend().mean() / budget);
  }
}
