package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import offpeak.formats.PilotJson;
import offpeak.model.DateChoice;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.pilot.Estimate;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotMeasurer;
import offpeak.pilot.PilotWords;
import offpeak.pilot.Scope;
import offpeak.simulation.Baseline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a pilot's effects from the loads of its dates. */
@Command(
    name = "measure",
    header = "Measure a pilot's effects, and fit participation and elasticity.",
    description =
        "SCENARIO holds the dates before the start. Without a pilot in RESULT, the cells with a"
            + " discount are treated and the others are controls.",
    footer =
        "%nExample:%n  offpeak pilot measure march.json pilot.json april.json --out measured.json")
final class PilotMeasureCommand extends FileCommand {
  @Mixin private ScheduleFiles files;

  @Parameters(
      index = "2",
      paramLabel = "DURING",
      description = "A scenario file of the pilot's dates. Only its loads count.")
  private Path during;

  @Option(
      names = "--dates",
      paramLabel = "FROM..TO",
      description = "The dates on which the discounts ran. Default: all of DURING.")
  private String dates = "all";

  @Option(
      names = "--no-controls",
      description = "Compare only before and after, as for a schedule in service.")
  private boolean noControls;

  @Override
  void run() throws IOException {
    DateChoice ran = DateChoice.parse(dates);
    Scenario before = console.readScenario(files.scenario());
    Result read = files.readResult(before.network());
    Result result =
        noControls
            ? read.withPilot(PilotMeasurer.watching(before.network(), read.schedule()))
            : read;
    Baseline seen = Baseline.of(console.readScenario(during));
    Measurement measured =
        console.withProgress(work -> PilotMeasurer.measure(before, result, seen, ran, work));
    output.write(out -> PilotJson.write(measured, out));
    tell(measured);
  }

  private void tell(Measurement measured) {
    console.say("%s", PilotWords.verdict(measured));
    PilotWords.reading(measured).forEach(sentence -> console.say("%s", sentence));
    for (Scope scope : Scope.values()) {
      Estimate effect = measured.effect(scope);
      if (effect != null) {
        console.say(
            "  %-17s %s (%s), predicted %s",
            scope.label(),
            PilotWords.signed(effect.estimate()),
            PilotWords.range(effect),
            PilotWords.signed(measured.predicted().getOrDefault(scope.key(), 0.0)));
      }
    }
    for (Parameter parameter : Measurement.FITTED) {
      Estimate fitted = measured.behaviour().get(parameter.key());
      if (fitted != null) {
        console.say("  %-17s %s", parameter.label(), PilotWords.fitted(parameter, fitted));
      }
    }
    PilotWords.limits(measured).forEach(sentence -> console.say("%s", sentence));
    PilotWords.warnings(measured).forEach(console::warn);
  }
}
