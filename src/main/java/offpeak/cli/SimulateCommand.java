package offpeak.cli;

import java.io.IOException;
import offpeak.formats.ResultFile;
import offpeak.formats.RunSetting;
import offpeak.model.Backtest;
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

/** Replays a schedule on new simulated days. */
@Command(
    name = "simulate",
    header = "Stress-test a schedule under other behaviour, or on other dates and scenarios.",
    description = "Writes a result file with the same discounts and new simulated days.",
    footer =
        "%nExample:%n  offpeak simulate tuesday.json result.json --participation 0.5 --out"
            + " test.json")
final class SimulateCommand extends FileCommand {
  @Mixin private ScheduleFiles files;

  @Mixin
  private final SettingsOptions days =
      new SettingsOptions(setting -> setting.scope() == RunSetting.Scope.JUDGING);

  @Mixin private final ParameterOptions stresses = new ParameterOptions(Parameter.BEHAVIOUR);

  @Override
  void run() throws IOException {
    Scenario scenario = stresses.applyTo(console.readScenario(files.scenario()));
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
}
