package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import offpeak.formats.ResultFile;
import offpeak.formats.RunSetting;
import offpeak.model.Method;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.solver.Selection;
import offpeak.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds a schedule for a scenario file. */
@Command(
    name = "solve",
    header = "Find the discounts that relieve a scenario's congestion.",
    description = "Writes a result file: the schedule, and what it does on simulated days.",
    footer =
        "%nExample:%n  offpeak solve city.json --levels 0,10,...,50 --budget 3%% --out result.json")
final class SolveCommand extends FileCommand {
  @Parameters(paramLabel = "SCENARIO", description = "A scenario file; - for standard input.")
  private Path scenarioFile;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = {
        "robust: the schedule to put into service (default).",
        "load-rule, off-peak: common practice, tuned to the same budget.",
        "optimal: the ceiling, with no ladder and no budget.",
        "greedy, majorization: the paper's own ways to that ceiling."
      })
  private String method = Settings.DEFAULT.method().id();

  @Mixin private final SettingsOptions options = new SettingsOptions(setting -> true);

  @Override
  void run() throws IOException {
    Settings settings = options.applyTo(Settings.DEFAULT).withMethod(Method.of(method));
    warnOfUnheededOptions(settings.method());
    Scenario scenario = console.readScenario(scenarioFile);
    Result result =
        console.withProgress(work -> Solver.solve(scenario, settings, options.onThreads(work)));
    output.write(out -> ResultFile.write(result, scenario.network(), out));
    Scenario planned = Selection.of(scenario, result.settings()).scenario();
    new ResultSummary(console, planned, result).tellSolved(scenario.network().dates().size());
  }

  private void warnOfUnheededOptions(Method chosen) {
    for (RunSetting setting : options.given()) {
      if (chosen != Method.MANUAL && !setting.isHeededBy(chosen)) {
        console.warn("method %s does not heed %s.".formatted(chosen.id(), setting.flag()));
      }
    }
  }
}
