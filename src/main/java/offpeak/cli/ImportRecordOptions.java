package offpeak.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.table.ImportFile;
import offpeak.model.BadInputException;
import offpeak.model.Day;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that the imports of usage records and of counters share. */
final class ImportRecordOptions {
  @Option(
      names = "--timezone",
      paramLabel = "ZONE",
      description = "The network's time zone, such as Europe/Paris. Default: UTC.")
  private @Nullable String timezone;

  @Option(names = "--day", paramLabel = "YYYY-MM-DD", description = "Import only this day.")
  private @Nullable String day;

  @Option(
      names = "--dates",
      paramLabel = "DATES",
      description =
          "Keep these dates apart, so that a schedule can be tested on days it has not seen: all,"
              + " FROM..TO or D,D,...")
  private @Nullable String dates;

  @Option(
      names = "--weekdays",
      paramLabel = "DAYS",
      description = "Take only these days of the week, such as mon-fri or sat,sun.")
  private @Nullable String weekdays;

  @Option(
      names = "--cells",
      paramLabel = "FILE",
      description = "A cell list: ids, with coordinates, capacities or both.")
  private @Nullable Path cells;

  @Option(
      names = "--zones",
      paramLabel = "N",
      description = "Group the cells into zones by their coordinates.")
  private @Nullable Integer zones;

  @Option(
      names = "--shift",
      paramLabel = "SLOTS",
      description = "How far a request may move. Default: ${DEFAULT-VALUE}.")
  private int shift = RecordOptions.DEFAULT_SHIFT;

  @Mixin private ImportTermsOptions terms;

  @Option(names = "--slot-minutes", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int slotMinutes = RecordOptions.DEFAULT_SLOT_MINUTES;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The scenario's name. Default: the file's.")
  private @Nullable String name;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "The column for a role: a header, a position from 1, lac+ci to join two, sum/samples to divide two, or nothing for"
              + " none. Roles: customer, time, date, hour, minute, end, duration, cell, application,"
              + " contract, users, utilisation, capacity, threshold, lat, lon.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--cells-column",
      paramLabel = "ROLE=NAME",
      description = "The same, only for the cell list.")
  private List<String> cellColumns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "The sheet of a workbook, or the file in a zip. Default: the one whose header fits.")
  private @Nullable String sheet;

  @Option(names = "--cells-sheet", paramLabel = "NAME", description = "The same for the cell list.")
  private @Nullable String cellSheet;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "Settles a date such as 01/02/2024. Default: found from its column.")
  private @Nullable String dateOrder;

  @Mixin private ImportReading reading;

  RecordOptions options() {
    if (cells == null && (cellSheet != null || !cellColumns.isEmpty())) {
      throw new BadInputException("--cells-column and --cells-sheet need --cells");
    }
    return new RecordOptions(
        name,
        timezone == null ? null : Day.zone(timezone),
        day == null ? null : RecordOptions.parseDay(day),
        slotMinutes,
        shift,
        zones,
        ColumnChoices.parse(columns),
        reading.options(sheet, dateOrder),
        cells == null
            ? null
            : new RecordOptions.CellFile(
                ImportFile.of(cells), cellSheet, ColumnChoices.parse(cellColumns)),
        DateOptions.parse(dates, weekdays),
        terms.terms());
  }
}
