package offpeak.cli;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Callable;
import offpeak.formats.ResultFile;
import offpeak.formats.RunSetting;
import offpeak.model.Backtest;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.ScheduleTransfer;
import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.solver.Selection;
import offpeak.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Replays a schedule on new simulated days. */
@Command(
    name = "simulate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Stress-test a schedule under other behaviour, or on other dates and scenarios.",
    description = "Writes a result file with the same discounts and new simulated days.",
    footer =
        "%nExample:%n  offpeak simulate tuesday.json result.json --participation 0.5 --out"
            + " test.json")
final class SimulateCommand implements Callable<Integer> {
  @Mixin private ScheduleFiles files;

  @Mixin
  private final SettingsOptions days =
      new SettingsOptions(setting -> setting.scope() == RunSetting.Scope.JUDGING);

  @Mixin private Output output;
  @Mixin private Console console;

  private final Map<Parameter, OptionSpec> stresses = new EnumMap<>(Parameter.class);

  @Spec
  void declare(CommandSpec command) {
    for (Parameter parameter : Parameter.BEHAVIOUR) {
      stresses.put(parameter, ParameterOptions.of(parameter));
    }
    stresses.values().forEach(command::addOption);
  }

  @Override
  public Integer call() throws IOException {
    Scenario scenario = underStress(console.readScenario(files.scenario()));
    ScheduleTransfer transfer = new ScheduleTransfer(scenario.network());
    Result earlier = files.readResultOnto(transfer);
    Settings usual =
        Selection.forReplay(scenario.network(), earlier.settings())
            .withDays(Settings.DEFAULT.days())
            .withSeed(Settings.DEFAULT.seed());
    boolean datesGiven = days.given().contains(RunSetting.DATES);
    Selection selection =
        Selection.ofReplay(
            scenario, days.applyTo(datesGiven ? usual.withWeekdays(Weekdays.ALL) : usual));
    Result judged =
        console.withProgress(
            work -> Solver.judge(selection, earlier.schedule(), days.onThreads(work)));
    Scenario played = selection.scenario();
    Plan plan =
        !selection.hasManyDates() && PlanCheck.stillHolds(earlier, played, judged.baseline())
            ? earlier.plan()
            : null;
    Result result =
        new Result(
            judged.settings(),
            judged.schedule(),
            judged.baseline(),
            plan,
            judged.simulated(),
            earlier.solveSeconds(),
            backtestThatHolds(earlier, judged, played),
            earlier.pilot());
    output.write(out -> ResultFile.write(result, scenario.network(), out));
    new ResultSummary(console, played, result).tellReplayed(earlier.settings().dates());
    transfer.notice().ifPresent(console::warn);
    if (plan == null && earlier.plan() != null) {
      console.say("The result's plan does not hold for this scenario, and is left out.");
    }
    return 0;
  }

  /** A backtest speaks only of the dates and the behaviour that it played. */
  static @Nullable Backtest backtestThatHolds(Result earlier, Result judged, Scenario played) {
    Backtest backtest = earlier.backtest();
    return backtest != null
            && earlier.settings().dates().equals(judged.settings().dates())
            && earlier.baseline().equals(judged.baseline())
            && backtest.schedule().report().behaviour().equals(played.network().behaviour())
        ? backtest
        : null;
  }

  private Scenario underStress(Scenario scenario) {
    Network network = scenario.network();
    Map<Parameter, Double> given = ParameterOptions.given(stresses);
    return scenario.withNetwork(network.withBehaviour(network.behaviour().with(given)));
  }
}
