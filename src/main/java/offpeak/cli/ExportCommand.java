package offpeak.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleExport;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a result's schedule for operations. */
@Command(
    name = "export",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Write a schedule for operations, for a date or a range of dates.",
    description = "Times are in the scenario's time zone, also on the days when clocks change.",
    footer =
        "%nExample:%n  offpeak export city.json result.json --date 2027-03-28 --out schedule.csv")
final class ExportCommand implements Callable<Integer> {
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
      names = "--format",
      paramLabel = "NAME",
      description = "csv, json, xlsx or tmf620. Default: as the name of --out ends, or else csv.")
  private @Nullable String format;

  @Mixin private Output output;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    ExportFormat chosen = format == null ? formatByName() : ExportFormat.of(format);
    LocalDate first = ScheduleExport.date(date, "--date");
    LocalDate last = until == null ? first : ScheduleExport.date(until, "--until");
    Network network = console.readScenario(files.scenario()).network();
    ScheduleExport export =
        ScheduleExport.of(network, files.readResult(network).schedule(), first, last);
    output.write(out -> export.write(chosen, out));
    console.say(
        "Exported %s as %s for %s, in the time zone %s.",
        Console.counted(export.rowCount(), "discount"),
        chosen.id(),
        first.equals(last) ? first : first + " to " + last,
        network.day().timezone());
    export.warning().ifPresent(warning -> console.warn(warning + "."));
    return 0;
  }

  private ExportFormat formatByName() {
    return Stream.of(ExportFormat.TMF620, ExportFormat.JSON, ExportFormat.XLSX)
        .filter(candidate -> output.name().endsWith("." + candidate.extension()))
        .findFirst()
        .orElse(ExportFormat.CSV);
  }
}
