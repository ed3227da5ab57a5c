package offpeak.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.concurrent.Callable;
import offpeak.formats.ResultFile;
import offpeak.model.Behaviour;
import offpeak.model.Network;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Replays a schedule on new simulated days. */
@Command(
    name = "simulate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Stress-test a schedule under other behaviour, or on another day's customers.",
    description = "Writes a result file with the same discounts and new simulated days.",
    footer =
        "%nExample:%n  offpeak simulate tuesday.json result.json --participation 0.5 --out"
            + " test.json")
final class SimulateCommand implements Callable<Integer> {
  @Mixin private ScheduleFiles files;

  @Option(
      names = "--preference-noise",
      paramLabel = "X",
      description = "How much preferences vary from day to day. Default: the scenario's.")
  private @Nullable Double noise;

  @Option(
      names = "--sensitivity-spread",
      paramLabel = "X",
      description = "How much people differ in what a discount is worth. Default: the scenario's.")
  private @Nullable Double spread;

  @Option(
      names = "--participation",
      paramLabel = "X",
      description = "The share, from 0 to 1, who heed discounts. Default: the scenario's.")
  private @Nullable Double participation;

  @Mixin private DaysOptions days;
  @Mixin private Output output;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Scenario scenario = underStress(console.readScenario(files.scenario()));
    Result earlier = files.readResult(scenario.network());
    Settings settings = days.applyTo(earlier.settings());
    Result judged =
        console.withProgress(
            work -> Solver.judge(scenario, earlier.schedule(), settings, days.onThreads(work)));
    Plan plan = PlanCheck.stillHolds(earlier, scenario, judged.baseline()) ? earlier.plan() : null;
    Result result =
        new Result(
            judged.settings(),
            judged.schedule(),
            judged.baseline(),
            plan,
            judged.simulated(),
            earlier.solveSeconds());
    output.write(out -> ResultFile.write(result, scenario.network(), out));
    new ResultSummary(console, scenario, result).tellReplayed();
    if (plan == null && earlier.plan() != null) {
      console.say("The result's plan does not hold for this scenario, and is left out.");
    }
    return 0;
  }

  private Scenario underStress(Scenario scenario) {
    Network network = scenario.network();
    Behaviour own = network.behaviour();
    return scenario.withNetwork(
        network.withBehaviour(
            new Behaviour(
                requireNonNullElse(noise, own.preferenceNoise()),
                requireNonNullElse(spread, own.sensitivitySpread()),
                requireNonNullElse(participation, own.participation()))));
  }
}
