package offpeak.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offpeak.formats.ResultFile;
import offpeak.model.Pilot;
import offpeak.model.Pilot.Outlook;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import offpeak.pilot.PilotPlanner;
import offpeak.pilot.PilotRequest;
import offpeak.pilot.PilotWords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Narrows a schedule to a pilot. */
@Command(
    name = "plan",
    header = "Choose or check a pilot's cells, and tell what it costs and can detect.",
    description =
        "Writes a result file with the treated cells' discounts. The scenario needs dates.",
    footer =
        "%nExample:%n  offpeak pilot plan march.json result.json --treated 12 --out pilot.json")
final class PilotPlanCommand extends FileCommand {
  @Mixin private ScheduleFiles files;

  @Option(
      names = "--treated",
      paramLabel = "N",
      description = "How many cells get discounts. Default: 30%% of the cells, up to 50.")
  private @Nullable Integer treated;

  @Option(
      names = "--treated-cells",
      paramLabel = "ID",
      split = ",",
      description = "Treat these cells.")
  private List<String> treatedCells = new ArrayList<>();

  @Option(
      names = "--control-cells",
      paramLabel = "ID",
      split = ",",
      description = "Use these controls. Default: two for each treated cell, and at least ten.")
  private List<String> controlCells = new ArrayList<>();

  @Option(
      names = "--length",
      paramLabel = "DAYS",
      description = "The days on which the discounts run. Default: ${DEFAULT-VALUE}.")
  private int length = PilotRequest.USUAL_LENGTH;

  @Override
  void run() throws IOException {
    PilotRequest request =
        new PilotRequest(treated, stripped(treatedCells), stripped(controlCells), length);
    Scenario scenario = console.readScenario(files.scenario());
    Result whole = files.readResult(scenario.network());
    Result result = console.withProgress(work -> PilotPlanner.plan(scenario, whole, request, work));
    output.write(out -> ResultFile.write(result, scenario.network(), out));
    Pilot pilot = Objects.requireNonNull(result.pilot());
    Outlook outlook = Objects.requireNonNull(pilot.outlook());
    console.say(
        "%s and %s. The discounts will cost about %,.0f %s in %s.",
        Wording.counted(pilot.treated().size(), "treated cell"),
        Wording.counted(pilot.control().size(), "control"),
        outlook.cost(),
        scenario.network().currency(),
        Wording.counted(outlook.length(), "day"));
    console.say("%s", PilotWords.verdict(outlook));
    PilotWords.advice(outlook).forEach(sentence -> console.say("%s", sentence));
    outlook.warnings().forEach(console::warn);
  }

  private static List<String> stripped(List<String> ids) {
    return ids.stream().map(String::strip).toList();
  }
}
