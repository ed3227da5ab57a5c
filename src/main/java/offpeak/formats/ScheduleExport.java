package offpeak.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Schedule;

/** Schedules on the calendar, as operations take them. Rows are made as they are written. */
public final class ScheduleExport {
  public static final int MOST_DAYS = 366;

  /** Earlier, some zones had offsets with seconds, which RFC 3339 cannot write. */
  private static final int FIRST_YEAR = 1980;

  private static final int LAST_YEAR = 2999;

  /** Takes one row after another. */
  interface RowWriter {
    void write(ScheduleRow row) throws IOException;
  }

  private final List<DatedSchedule> parts;

  private ScheduleExport(List<DatedSchedule> parts) {
    this.parts = parts;
  }

  /** A schedule on each date from {@code first} to {@code last}, both included. */
  public static ScheduleExport of(
      Network network, Schedule schedule, LocalDate first, LocalDate last) {
    requireRange(first, last);
    List<SlotSpan> spans = SlotSpan.of(network.day(), first, last);
    int[] cells = IntStream.range(0, network.cells().size()).toArray();
    return new ScheduleExport(List.of(new DatedSchedule(network, schedule, cells, first, spans)));
  }

  /** The same in the cells whose ids pass a test. */
  public ScheduleExport onlyIn(Predicate<String> cellId) {
    return new ScheduleExport(parts.stream().map(part -> part.onlyIn(cellId)).toList());
  }

  /** Several exports, or none, as one. Their networks and dates may differ. */
  public static ScheduleExport joined(List<ScheduleExport> exports) {
    return new ScheduleExport(exports.stream().flatMap(export -> export.parts.stream()).toList());
  }

  /** Reads a date such as 2027-03-28; {@code what} names it in a fault. */
  public static LocalDate date(String text, String what) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "%s must be a date of the calendar such as 2027-03-28, but is \"%s\""
              .formatted(what, text),
          e);
    }
  }

  /** Refuses dates that cannot be exported at once. */
  public static void requireRange(LocalDate first, LocalDate last) {
    if (last.isBefore(first)) {
      throw new BadInputException(
          "the last date, %s, is before the first, %s".formatted(last, first));
    }
    if (first.getYear() < FIRST_YEAR || last.getYear() > LAST_YEAR) {
      throw new BadInputException(
          "dates must lie in the years %s to %s".formatted(FIRST_YEAR, LAST_YEAR));
    }
    Limits.requireAtMost(ChronoUnit.DAYS.between(first, last) + 1, MOST_DAYS, "days in the range");
  }

  /** Each schedule's rows by cell, class and time. A preview takes them with {@code limit}. */
  public Stream<ScheduleRow> rows() {
    return parts.stream().flatMap(DatedSchedule::rows);
  }

  public long rowCount() {
    return parts.stream().mapToLong(DatedSchedule::rowCount).sum();
  }

  /** What to tell whoever exports discounts above the list price. */
  public Optional<String> warning() {
    return parts.stream()
        .filter(part -> part.schedule().passesListPrice(part.network()))
        .map(part -> part.schedule().largestPercent(part.network()))
        .max(Double::compare)
        .map(ScheduleExport::aboveListPrice);
  }

  /** Says that a schedule whose largest discount is this percentage is no tariff. */
  public static String aboveListPrice(double percent) {
    return String.format(
        Locale.ROOT,
        "discounts reach %,.1f%% of the list price, and a discount above the list price is no"
            + " tariff",
        percent);
  }

  /** Refuses what {@link #write} would, for callers that must know before they start to answer. */
  public void check(ExportFormat format) {
    Optional<String> warning = format == ExportFormat.TMF620 ? warning() : Optional.empty();
    if (warning.isPresent()) {
      throw new BadInputException(
          "tmf620 cannot hold this schedule: " + warning.get() + "; solve with method robust");
    }
  }

  /** Writes all rows, and leaves the stream open. */
  public void write(ExportFormat format, OutputStream out) throws IOException {
    check(format);
    switch (format) {
      case CSV -> writeCsv(out);
      case JSON -> JsonWriter.write(out, this::writeJson);
      case XLSX -> new ScheduleWorkbook(out, ScheduleWorkbook.SHEET_ROWS).write(this);
      case TMF620 -> JsonWriter.write(out, json -> new Tmf620Prices(json).write(this));
    }
  }

  List<DatedSchedule> parts() {
    return parts;
  }

  /** Pushes the rows, since an iterator over nested streams would hold them all. */
  void forEachRow(RowWriter writer) throws IOException {
    try {
      rows().forEachOrdered(row -> writeUnchecked(writer, row));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void writeUnchecked(RowWriter writer, ScheduleRow row) {
    try {
      writer.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeCsv(OutputStream out) throws IOException {
    CsvTable csv = CsvTable.forPrograms(out);
    csv.row(ScheduleRow.COLUMNS);
    forEachRow(row -> csv.row(row.fields()));
    csv.flush();
  }

  private void writeJson(JsonWriter json) throws IOException {
    json.list().block();
    forEachRow(row -> writeJson(row.fields(), json));
    json.end();
  }

  private static void writeJson(List<Object> fields, JsonWriter json) throws IOException {
    json.object();
    for (int column = 0; column < fields.size(); column++) {
      json.key(ScheduleRow.COLUMNS.get(column));
      if (fields.get(column) instanceof BigDecimal number) {
        json.value(number);
      } else {
        json.value(fields.get(column).toString());
      }
    }
    json.end();
  }
}
