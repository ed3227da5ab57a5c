package offpeak.intake.preview;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.formats.Unpacked;
import offpeak.intake.columns.CellIdentity;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.columns.Role;
import offpeak.intake.counters.HourColumns;
import offpeak.intake.records.Offsets;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Grid;
import offpeak.intake.table.Grids;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.Spool;
import offpeak.intake.table.Table;
import offpeak.intake.values.Stamp;
import offpeak.intake.values.Stamps;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Makes previews. Of text, gzipped or not, the first megabyte will do; a zip must be whole. */
public final class Previews {
  private static final int HEAD_BYTES = 1 << 20;
  private static final int ROWS = 6;
  private static final int COLUMNS = 400;
  private static final int FIELD_LENGTH = 80;

  /** A brace after any byte-order mark, in any Unicode encoding, read a byte to a character. */
  private static final Pattern JSON =
      Pattern.compile("[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*+\\{[\\s\\x00]*+[\"}]");

  private static final Pattern MEASUREMENTS =
      Pattern.compile("<(\\w{1,20}:|)(meas(?:Collec|Data)File)[\\s>]");

  private Previews() {}

  /** Looks at a file as one of a kind, or without a kind as what it seems to be. */
  public static Preview of(ImportFile file, @Nullable FileKind kind, ReadOptions options)
      throws IOException {
    if (file.isZip()) {
      return ofTables(file, kind, options);
    }
    try (Spool head = new Spool(file.name())) {
      String start = copyHead(file, head);
      return kind == FileKind.SCENARIO || (kind == null && JSON.matcher(start).lookingAt())
          ? withoutRows(FileKind.SCENARIO, List.of())
          : ofTables(head, kind, options);
    }
  }

  /** Unpacks the start of a file into another, and returns the first characters. */
  private static String copyHead(ImportFile file, Spool head) throws IOException {
    byte[] bytes = new byte[HEAD_BYTES];
    int length = 0;
    try (InputStream in = Unpacked.of(file.open())) {
      for (int read = 0; read >= 0 && length < bytes.length; length += Math.max(0, read)) {
        read = in.read(bytes, length, bytes.length - length);
      }
    } catch (BadInputException cutShort) {
      if (length == 0) {
        throw cutShort.at(file.name());
      }
    }
    String text = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    byte[] whole = closed(text).getBytes(StandardCharsets.ISO_8859_1);
    head.append(whole, whole.length);
    return text.substring(0, Math.min(length, 1000));
  }

  /** Ends the head of a measurement file after its last whole object. Other text stays. */
  private static String closed(String head) {
    Matcher root = MEASUREMENTS.matcher(head);
    if (!root.find()) {
      return head;
    }
    String end = "</" + root.group(1);
    int last = head.lastIndexOf(end + "measValue>");
    return last < 0
        ? head
        : head.substring(0, last)
            + Stream.of("measValue", "measInfo", "measData", root.group(2))
                .map(tag -> end + tag + ">")
                .collect(Collectors.joining());
  }

  private static Preview ofTables(ImportFile file, @Nullable FileKind asked, ReadOptions options) {
    List<Grid> grids = new Grids(options, Role::isKnown).in(file);
    List<String> sheets = grids.stream().map(Grid::name).toList();
    if (asked == null ? FileKind.areTables(grids) : asked.records().isEmpty()) {
      return withoutRows(asked == null ? FileKind.TABLES : asked, sheets);
    }
    Table table = Table.choose(file, grids, options.sheet(), Role::isKnown, new Notes());
    if (table.sample().isEmpty() && grids.size() == 1) {
      throw new BadInputException(table.place() + " has no rows of data");
    }
    FileKind kind = asked == null ? FileKind.of(table, options) : asked;
    RecordKind records = kind.records().orElseThrow();
    Columns columns = Columns.of(table, records, ColumnChoices.NONE, new Notes());
    if (records != RecordKind.CELLS) {
      CellIdentity.settle(columns, records, new Notes());
    }
    HourColumns hours =
        kind == FileKind.LOAD
            ? HourColumns.of(columns, options)
            : new HourColumns(new TreeMap<>(), false);
    if (!hours.isEmpty()) {
      columns.ignore(Role.USERS, Role.UTILISATION);
    }
    List<Stamp> times = times(columns, hours);
    return new Preview(
        Names.id(kind),
        sheets,
        table.name(),
        table.header().isEmpty() ? List.of() : shown(table.header(), table),
        table.sample().stream().limit(ROWS).map(Row::fields).map(row -> shown(row, table)).toList(),
        records.roles().stream()
            .map(role -> new Preview.Guess(role.id(), fromOne(columns.positions(role))))
            .toList(),
        fromOne(hours.positions()),
        records.roles().stream()
            .filter(columns::has)
            .flatMap(
                role ->
                    columns.rivals(role).stream()
                        .map(rival -> new Preview.Guess(role.id(), fromOne(rival))))
            .toList(),
        times.stream().anyMatch(Stamp::hasDate),
        timezones(times));
  }

  /** What the first rows, and a wide table's headers, say of their times. */
  private static List<Stamp> times(Columns columns, HourColumns hours) {
    Stream<Stamp> ofRows =
        columns.table().sample().stream()
            .flatMap(
                row ->
                    Stream.of(Role.TIME, Role.DATE, Role.HOUR, Role.END)
                        .map(role -> columns.text(row, role)))
            .flatMap(text -> Stream.ofNullable(Stamps.guess(text)));
    return Stream.concat(ofRows, hours.times().values().stream()).toList();
  }

  private static List<String> timezones(List<Stamp> times) {
    Offsets offsets = new Offsets();
    for (Stamp time : times) {
      ZoneId zone = time.zone();
      if (zone != null && time.hasDate()) {
        ZonedDateTime written =
            LocalDate.ofEpochDay(time.day())
                .atStartOfDay()
                .plus(Duration.ofMillis(time.millis()))
                .atZone(zone);
        offsets.add(zone, written.toInstant().toEpochMilli());
      }
    }
    return offsets.zones().stream().map(ZoneId::getId).toList();
  }

  private static Preview withoutRows(FileKind kind, List<String> sheets) {
    return new Preview(Names.id(kind), sheets, "", List.of(), List.of(), List.of(), List.of());
  }

  /** A row as wide as its table, with long fields cut. */
  private static List<String> shown(List<String> fields, Table table) {
    return IntStream.range(0, Math.min(table.width(), COLUMNS))
        .mapToObj(column -> column < fields.size() ? fields.get(column) : "")
        .map(
            field -> field.length() > FIELD_LENGTH ? field.substring(0, FIELD_LENGTH) + "…" : field)
        .toList();
  }

  private static List<Integer> fromOne(int[] columns) {
    return Arrays.stream(columns).mapToObj(column -> column + 1).toList();
  }
}
