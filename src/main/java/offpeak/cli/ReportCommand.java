package offpeak.cli;

import java.io.IOException;
import java.util.Map;
import offpeak.business.BusinessCase;
import offpeak.business.CaseFile;
import offpeak.business.Recommendation;
import offpeak.business.Trials;
import offpeak.model.Backtest;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.solver.Selection;
import offpeak.solver.Solver;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the business case for a result. */
@Command(
    name = "report",
    header = "Write the business case for a schedule: does it pay, and which upgrades can wait?",
    description = "The HTML file needs nothing else, and prints on two A4 pages.",
    footer =
        "%nExample:%n  offpeak report city.json result.json --upgrade-cost 12000 --out case.html")
final class ReportCommand extends FileCommand {
  @Mixin private ScheduleFiles files;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "html, json, or csv for the upgrades alone. Default: by the ending of --out, else html.")
  private @Nullable String format;

  @Mixin private final ParameterOptions amounts = new ParameterOptions(Parameter.ECONOMICS);

  @Override
  void run() throws IOException {
    CaseFile file =
        format == null
            ? output.typeByName(CaseFile.values()).orElse(CaseFile.HTML)
            : CaseFile.of(format);
    Scenario scenario = amounts.applyTo(console.readScenario(files.scenario()));
    Network network = scenario.network();
    Result earlier = files.readResult(network);
    Result result = console.withProgress(work -> replayed(scenario, earlier, work));
    Trials trials =
        console.withProgress(
            work -> Trials.of(scenario, result, work.phase("Trying other assumptions", 0, 1)));
    TariffWords tariff =
        new TariffWords(
            Tariff.of(network, result.schedule()), result.settings().weekdays(), Map.of());
    BusinessCase businessCase = new BusinessCase(scenario.name(), result, tariff, trials);
    output.write(out -> file.write(businessCase, out));
    Recommendation advice = Recommendation.of(businessCase);
    console.say("%s", advice.sentence());
    advice.reasons().forEach(reason -> console.say("%s", reason));
    if (earlier.backtest() != null && result.backtest() == null) {
      console.warn(
          "the result's backtest was made on other records or behaviour, and is left out;"
              + " solve this scenario to get one.");
    }
    if (network.economics().satisfactionValue() == null
        || network.economics().upgradeCost() == null) {
      console.say("Give your own amounts with --satisfaction-value and --upgrade-cost.");
    }
  }

  /** The scenario may have changed since the result was made, so its days are played anew. */
  private static Result replayed(Scenario scenario, Result earlier, Work work) {
    Settings own = earlier.settings();
    Settings settings =
        scenario.network().dates().containsAll(own.dates().listed())
            ? own
            : Selection.forReplay(scenario.network(), own);
    Result judged =
        Solver.judge(
            scenario,
            earlier.schedule(),
            own.days() == 0 ? settings.withDays(Settings.DEFAULT.days()) : settings,
            work);
    Simulated before = earlier.simulated();
    Simulated now = judged.simulated();
    boolean sameResponse =
        before == null || (now != null && before.report().spend().equals(now.report().spend()));
    Backtest backtest =
        sameResponse ? SimulateCommand.backtestThatHolds(earlier, judged, scenario) : null;
    return new Result(
        judged.settings(), judged.schedule(), judged.baseline(), null, now, 0, backtest);
  }
}
