package offpeak.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleDates;
import offpeak.formats.ScheduleExport;
import offpeak.formats.ScheduleFacts;
import offpeak.formats.ScheduleSource;
import offpeak.formats.Tmf620;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a result's schedule for operations. */
@Command(
    name = "export",
    header = "Write a schedule for operations, for a date or a range of dates.",
    description = "Times are in the scenario's time zone, also on the days when clocks change.",
    footer =
        "%nExample:%n  offpeak export city.json result.json --date 2027-03-28 --out schedule.csv")
final class ExportCommand extends FileCommand {
  @Mixin private ScheduleFiles files;

  @Option(
      names = "--date",
      required = true,
      paramLabel = "DATE",
      description = "The date, or the first of a range, such as 2027-03-28. Required.")
  private String date;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      description = "The last date of a range of up to " + ScheduleExport.MOST_DAYS + " days.")
  private @Nullable String until;

  @Option(
      names = "--weekdays",
      paramLabel = "DAYS",
      description = "Only these days of the week: mon-fri, sat,sun or all. Default: the run's.")
  private @Nullable String weekdays;

  @Option(
      names = "--except",
      paramLabel = "D,D,...",
      description = "Dates to leave out, such as holidays.")
  private @Nullable String except;

  @Option(
      names = "--also",
      paramLabel = "D,D,...",
      description = "Dates of the range to take whatever their weekday.")
  private @Nullable String also;

  @Option(
      names = "--by",
      paramLabel = "cell|zone",
      description =
          "Whether a zone's rows name each of its real cells, or the zone. Default: cell.")
  private String by = "cell";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "csv, json, xlsx or tmf620. Default: as the name of --out ends, or else csv.")
  private @Nullable String format;

  @Option(
      names = "--specification",
      description = "Write the TMF620 product specification that the prices need, and no prices.")
  private boolean specification;

  @Option(
      names = "--specification-id",
      paramLabel = "ID",
      description = "For tmf620: the id that the catalog gave that specification.")
  private @Nullable String specificationId;

  @Override
  void run() throws IOException {
    ExportFormat chosen =
        format == null
            ? output.typeByName(ExportFormat.values()).orElse(ExportFormat.CSV)
            : ExportFormat.of(format);
    LocalDate first = ScheduleExport.date(date, "--date");
    LocalDate last = until == null ? first : ScheduleExport.date(until, "--until");
    List<LocalDate> leftOut = ScheduleDates.list(except, "--except");
    List<LocalDate> added = ScheduleDates.list(also, "--also");
    Weekdays asked = weekdays == null ? null : Weekdays.parse(weekdays);
    boolean byZone = ScheduleSource.isByZone(by, "--by");
    if (specificationId != null && chosen != ExportFormat.TMF620) {
      throw new BadInputException("--specification-id is only for --format tmf620");
    }
    Scenario scenario = console.readScenario(files.scenario());
    Network network = scenario.network();
    Result result = files.readResult(network);
    if (specification) {
      output.write(out -> Tmf620.writeSpecification(List.of(network), out));
      return;
    }
    Weekdays days = asked == null ? result.settings().weekdays() : asked;
    ScheduleDates dates = new ScheduleDates(first, last, days, leftOut, added);
    ScheduleSource source = source(scenario, result).on(days);
    ScheduleExport export = ScheduleExport.of(byZone ? source.byZone() : source, dates);
    output.write(out -> export.write(chosen, specificationId, out));
    console.say(
        "Exported %s as %s for %s, in the time zone %s.",
        Wording.counted(export.rowCount(), "discount"),
        chosen.id(),
        dates,
        network.day().timezone());
    export.warning().ifPresent(warning -> console.warn(warning + "."));
    if (dates.dates().isEmpty()) {
      console.warn("No date is left, so the file has no rows. See --weekdays and --except.");
    }
    if (dates.except().size() + dates.also().size() < leftOut.size() + added.size()) {
      console.warn("Dates of --except or --also outside " + dates.range() + " have no effect.");
    }
  }

  private static ScheduleSource source(Scenario scenario, Result result) {
    Network played =
        result.simulated() == null
            ? scenario.network()
            : scenario.network().withBehaviour(result.simulated().report().behaviour());
    return ScheduleSource.of(played, result.schedule())
        .stating(ScheduleFacts.of(played, result.settings(), result.backtest()))
        .stating(List.of(new ScheduleSource.Fact("Scenario", scenario.name())));
  }
}
