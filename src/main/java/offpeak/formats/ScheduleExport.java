package offpeak.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Schedule;
import org.jspecify.annotations.Nullable;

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

  /** A schedule in its real cells, on each date from {@code first} to {@code last}. */
  public static ScheduleExport of(
      Network network, Schedule schedule, LocalDate first, LocalDate last) {
    return of(ScheduleSource.of(network, schedule), ScheduleDates.of(first, last));
  }

  public static ScheduleExport of(ScheduleSource source, ScheduleDates dates) {
    return new ScheduleExport(List.of(DatedSchedule.of(source, dates)));
  }

  /** The same in the cells whose ids pass a test. */
  public ScheduleExport onlyIn(Predicate<String> cellId) {
    return new ScheduleExport(parts.stream().map(part -> part.onlyIn(cellId)).toList());
  }

  /** The same in the cell with this id, or if there is none, in those whose ids hold the text. */
  public ScheduleExport search(String text) {
    boolean known = parts.stream().anyMatch(part -> part.source().cells().find(text) >= 0);
    String piece = text.toLowerCase(Locale.ROOT);
    return onlyIn(known ? text::equals : id -> id.toLowerCase(Locale.ROOT).contains(piece));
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

  /** One page of the {@link #rows()}. */
  public List<ScheduleRow> rows(long offset, int limit) {
    List<ScheduleRow> page = new ArrayList<>();
    long left = offset;
    for (DatedSchedule part : parts) {
      part.rowsFrom(left).limit(limit - page.size()).forEachOrdered(page::add);
      left = Math.max(0, left - part.rowCount());
    }
    return page;
  }

  /** How many entries a file has, by which its reader can tell that it is whole. */
  public long entryCount(ExportFormat format) {
    return format == ExportFormat.TMF620
        ? parts.stream().mapToLong(DatedSchedule::mergedRowCount).sum()
        : rowCount();
  }

  /** The rows of a small export, each prolonged by those of its date that continue it. */
  public List<ScheduleRow> mergedRows() {
    List<ScheduleRow> merged = new ArrayList<>();
    parts.forEach(part -> part.forEachMerged(merged::add));
    return merged;
  }

  public long rowCount() {
    return parts.stream().mapToLong(DatedSchedule::rowCount).sum();
  }

  /** What to tell whoever exports discounts above the list price. */
  public Optional<String> warning() {
    return sources().stream()
        .filter(source -> source.schedule().passesListPrice(source.network()))
        .map(source -> source.schedule().largestPercent(source.network()))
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
    write(format, null, out);
  }

  /** The same; TMF620's prices name the product specification with this id, if there is one. */
  public void write(ExportFormat format, @Nullable String specificationId, OutputStream out)
      throws IOException {
    check(format);
    switch (format) {
      case CSV -> writeCsv(out);
      case JSON -> JsonWriter.write(out, this::writeJson);
      case XLSX -> new ScheduleWorkbook(out, ScheduleWorkbook.SHEET_ROWS).write(this);
      case TMF620 -> new Tmf620(specificationId, false).writePrices(this, out);
    }
  }

  List<DatedSchedule> parts() {
    return parts;
  }

  /** Each once, in the order of its first part. To compare them by value would read all of each. */
  List<ScheduleSource> sources() {
    Set<ScheduleSource> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return parts.stream().map(DatedSchedule::source).filter(seen::add).toList();
  }

  /** The same export for each of the {@link #sources} alone. */
  List<ScheduleExport> bySource() {
    IdentityHashMap<ScheduleSource, List<DatedSchedule>> grouped = new IdentityHashMap<>();
    parts.forEach(
        part -> grouped.computeIfAbsent(part.source(), first -> new ArrayList<>()).add(part));
    return sources().stream()
        .map(source -> new ScheduleExport(Objects.requireNonNull(grouped.get(source))))
        .toList();
  }

  void forEachRow(RowWriter writer) throws IOException {
    push(rows()::forEachOrdered, writer);
  }

  /** Pushes rows, since an iterator over nested streams would hold them all. */
  static void push(Consumer<Consumer<ScheduleRow>> rows, RowWriter writer) throws IOException {
    try {
      rows.accept(row -> writeUnchecked(writer, row));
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
