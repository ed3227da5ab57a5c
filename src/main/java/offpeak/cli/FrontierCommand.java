package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import offpeak.formats.Budgets;
import offpeak.formats.ExportFormat;
import offpeak.formats.FrontierFile;
import offpeak.formats.RunSetting;
import offpeak.model.Backtest;
import offpeak.model.Budget;
import offpeak.model.BudgetAdvice;
import offpeak.model.Frontier;
import offpeak.model.FrontierRequest;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Service;
import offpeak.model.Settings;
import offpeak.model.Verdict;
import offpeak.model.Wording;
import offpeak.solver.FrontierSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a scenario file for a range of budgets. */
@Command(
    name = "frontier",
    header = "Show what each budget buys, with robust and with the rules of common practice.",
    description = "Writes gain and overload against spend, all judged on the same simulated days.",
    footer =
        "%nExample:%n  offpeak frontier city.json --budgets 2%%,4%%,...,10%% --out frontier.csv")
final class FrontierCommand extends FileCommand {
  private static final String ROW = "%-12s %-12s %14s %12s %14s %14s";

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file; - for standard input.")
  private Path scenarioFile;

  @Option(
      names = "--budgets",
      paramLabel = "LIST",
      description = "Shares of revenue, amounts, or none. Default: 1%%,2%%,3%%,5%%,7.5%%,10%%.")
  private @Nullable String budgets;

  @Option(
      names = "--methods",
      paramLabel = "NAME",
      split = ",",
      description = {
        "Default: robust,load-rule,off-peak.",
        "The discounts of the paper's methods are scaled down to each budget."
      })
  private @Nullable List<String> methods;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "json or csv. Default: csv if the name of --out ends so, or else json.")
  private @Nullable String format;

  @Mixin private final SettingsOptions options = new SettingsOptions(it -> it != RunSetting.BUDGET);

  @Override
  void run() throws IOException {
    ExportFormat chosen =
        format == null
            ? output.typeByName(ExportFormat.values()).orElse(ExportFormat.JSON)
            : FrontierFile.format(format);
    FrontierRequest request =
        new FrontierRequest(
            options.applyTo(Settings.DEFAULT),
            methods == null
                ? FrontierRequest.DEFAULT_METHODS
                : methods.stream().map(String::strip).map(Method::of).toList(),
            budgets == null ? FrontierRequest.DEFAULT_BUDGETS : Budgets.parse(budgets));
    Scenario scenario = console.readScenario(scenarioFile);
    Frontier frontier =
        console.withProgress(w -> FrontierSolver.solve(scenario, request, options.onThreads(w)));
    output.write(out -> FrontierFile.write(frontier, chosen, out));
    tell(frontier);
  }

  private void tell(Frontier frontier) {
    Report first = frontier.points().get(0).expected();
    int dates = frontier.settings().dates().listed().size();
    if (dates > 1) {
      console.say("Backtest: each of %,d dates under schedules planned without it.%n", dates);
    } else {
      console.say("Means of %s:%n", Wording.counted(first.days(), "simulated day"));
    }
    String spend = "Spend, " + frontier.currency();
    console.say(ROW, "Budget", "Method", spend, "Gain", "Over capacity", "Poorly served");
    tellRow("", "no discounts", 0, 0, first.without());
    for (Frontier.Point point : frontier.points()) {
      Report report = point.expected();
      tellRow(
          share(point.budget(), frontier.revenue()),
          point.method().id() + (dates > 1 && point.backtest() == null ? "*" : ""),
          report.spend().mean(),
          report.gain().mean(),
          report.with());
    }
    console.say("");
    if (dates < 2) {
      console.say("%s Import with --dates all to test on unseen days.", Verdict.ONE_DAY);
    } else if (frontier.points().stream().anyMatch(point -> point.backtest() == null)) {
      console.say("* No backtest: planned on the most overloaded date, and played on all.");
    }
    frontier.points().forEach(point -> tellVerdict(frontier, point));
    console.say("Behaviour is assumed, not measured.%n");
    BudgetAdvice.of(frontier).sentences().forEach(sentence -> console.say("%s", sentence));
  }

  private void tellVerdict(Frontier frontier, Frontier.Point point) {
    Backtest backtest = point.backtest();
    if (backtest != null && point.method() == Method.ROBUST) {
      Verdict verdict = new Verdict(backtest, frontier.settingsOf(point));
      console.say(
          "robust at %s: %s%s",
          share(point.budget(), frontier.revenue()),
          verdict.against(backtest.betterRule()),
          verdict.coarser().map(sentence -> " " + sentence).orElse(""));
    }
  }

  private void tellRow(String budget, String method, double spend, double gain, Service service) {
    console.say(
        "%-12s %-12s %,14.2f %,12.1f %,14.1f %,14.1f",
        budget, method, spend, gain, service.overload().mean(), service.poorlyServed().mean());
  }

  private static String share(Budget budget, double revenue) {
    return budget.equals(Budget.NONE) || revenue == 0
        ? budget.toString()
        : String.format(Locale.ROOT, "%,.2f%%", 100 * budget.money(revenue) / revenue);
  }
}
