package offpeak.intake.preview;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offpeak.formats.Unpacked;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.columns.Role;
import offpeak.intake.counters.HourColumns;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Grid;
import offpeak.intake.table.Grids;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.Spool;
import offpeak.intake.table.Table;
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
    head.append(bytes, length);
    return new String(bytes, 0, Math.min(length, 1000), StandardCharsets.ISO_8859_1);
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
    return new Preview(
        Names.id(kind),
        sheets,
        table.name(),
        table.header().isEmpty() ? List.of() : shown(table.header(), table),
        table.sample().stream().limit(ROWS).map(Row::fields).map(row -> shown(row, table)).toList(),
        records.roles().stream()
            .map(role -> new Preview.Guess(role.id(), fromOne(columns.positions(role))))
            .toList(),
        kind == FileKind.LOAD ? fromOne(HourColumns.of(columns, options).positions()) : List.of());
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
