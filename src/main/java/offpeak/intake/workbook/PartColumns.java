package offpeak.intake.workbook;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Clocks;
import offpeak.intake.values.NumberColumn;
import offpeak.intake.values.NumberColumn.Kind;
import offpeak.intake.values.Stamp;
import offpeak.intake.values.TimeColumns;
import offpeak.model.BadInputException;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/** Finds a part's columns in a table, in any order, and reads their fields. */
final class PartColumns {
  private static final Pattern YES = Pattern.compile("(?i)true|yes|y|1|x|wahr|vrai|verdadero");
  private static final Pattern NO = Pattern.compile("(?i)false|no|n|0||falsch|faux|falso");

  private final Table table;
  private final Part part;
  private final ReadOptions options;
  private final Notes notes;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, NumberColumn> numbers = new HashMap<>();
  private final int[] slotColumns;
  private @Nullable TimeColumns dates;

  /** {@code day} is null for a part without a column for each slot. */
  PartColumns(Table table, Part part, @Nullable Day day, ReadOptions options, Notes notes) {
    this.table = table;
    this.part = part;
    this.options = options;
    this.notes = notes;
    this.slotColumns = new int[day == null ? 0 : day.slots()];
    Arrays.fill(slotColumns, -1);
    List<String> header = table.header().isEmpty() ? templateHeader() : table.header();
    for (int column = 0; column < header.size(); column++) {
      place(header.get(column), column, day);
    }
    part.columns().stream()
        .filter(name -> part.requires(name) && !positions.containsKey(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException("%s has no column \"%s\"".formatted(table.place(), name));
            });
    for (int slot = 0; day != null && slot < slotColumns.length; slot++) {
      if (slotColumns[slot] < 0) {
        throw new BadInputException(
            "%s has no column for the slot at %s".formatted(table.place(), day.clock(slot)));
      }
    }
  }

  private List<String> templateHeader() {
    if (!table.sample().isEmpty()) {
      notes.warn(
          table.place() + " has no header, so its columns were taken in the template's order.");
    }
    return Stream.concat(
            part.columns().stream(),
            IntStream.range(0, slotColumns.length).mapToObj(Integer::toString))
        .toList();
  }

  private void place(String header, int column, @Nullable Day day) {
    String name = fixedName(Names.key(header));
    int slot = day == null ? -1 : slot(header, day);
    boolean twice = false;
    if (name != null) {
      twice = positions.put(name, column) != null;
    } else if (slot >= 0) {
      twice = slotColumns[slot] >= 0;
      slotColumns[slot] = column;
    } else if (table.sample().stream().anyMatch(row -> !row.get(column).isEmpty())
        || !header.isEmpty()) {
      notes.warn(
          "%s: %s is not one of the table's columns, and was left out."
              .formatted(table.place(), table.columnName(column)));
    }
    if (twice) {
      throw new BadInputException(
          "%s has the column %s twice".formatted(table.place(), Words.quoted(header)));
    }
  }

  /** The fixed column that a header stands for; "cell" or "cell id" may head the cells' ids. */
  private @Nullable String fixedName(String key) {
    String own = part.id().substring(0, part.id().length() - 1);
    String plain =
        key.equals(own) || key.equals(own + "id")
            ? "id"
            : key.replaceFirst("(?<=.)id$", "")
                .replace("latitude", "lat")
                .replace("longitude", "lon");
    return part.allColumns().stream()
        .filter(name -> Names.key(name).equals(plain))
        .findFirst()
        .orElse(null);
  }

  /** The slot that a header names by its start or its number, or −1. */
  private int slot(String header, Day day) {
    String number = Names.key(header).replaceFirst("^slot", "");
    boolean numbered = !header.contains(":") && number.matches("\\d{1,3}");
    Stamp start = numbered ? null : Clocks.alone(header);
    if (!numbered && start == null) {
      return -1;
    }
    int length = day.slotMinutes() * Stamp.MINUTE;
    int slot = start == null ? Integer.parseInt(number) : start.millis() / length;
    if (slot >= day.slots() || (start != null && start.millis() % length != 0)) {
      throw new BadInputException(
          "%s has the column %s, which is not one of the day's %s of %s minutes"
              .formatted(
                  table.place(),
                  Words.quoted(header),
                  Words.count(day.slots(), "slot"),
                  day.slotMinutes()));
    }
    return slot;
  }

  private int position(String name) {
    return positions.getOrDefault(name, -1);
  }

  boolean isEmpty(Row row, String name) {
    return row.get(position(name)).isEmpty();
  }

  String text(Row row, String name) {
    return Literals.read(row.get(position(name)), name);
  }

  double number(Row row, String name) {
    return column(name, Kind.SMALL, position(name)).read(row, position(name));
  }

  @Nullable Double optionalNumber(Row row, String name) {
    return isEmpty(row, name) ? null : number(row, name);
  }

  int whole(Row row, String name) {
    return column(name, Kind.WHOLE, position(name))
        .whole(row, position(name), 0, Limits.USERS_AT_NODE);
  }

  /** The one date on which a row holds, or null for all. */
  @Nullable LocalDate date(Row row) {
    String text = row.get(position("date"));
    if (text.isEmpty()) {
      return null;
    }
    if (dates == null) {
      dates = new TimeColumns(table, new int[] {position("date")}, options, notes);
    }
    Stamp stamp = dates.read(text, "the date");
    if (!stamp.hasDate()) {
      throw new UnreadableRow("the date is only a time of day", text);
    }
    return LocalDate.ofEpochDay(stamp.day());
  }

  boolean flag(Row row, String name) {
    String text = row.get(position(name));
    if (!YES.matcher(text).matches() && !NO.matcher(text).matches()) {
      throw new UnreadableRow(name + " is neither true nor false", text);
    }
    return YES.matcher(text).matches();
  }

  String cellAt(Row row, int slot) {
    return Literals.read(row.get(slotColumns[slot]), "the cell of a slot");
  }

  int loadAt(Row row, int slot) {
    int column = slotColumns[slot];
    return row.get(column).isEmpty()
        ? 0
        : column("a load", Kind.WHOLE, slotColumns).whole(row, column, 0, Limits.USERS_AT_NODE);
  }

  double preferenceAt(Row row, int slot) {
    int column = slotColumns[slot];
    return row.get(column).isEmpty()
        ? CustomersBuilder.RULED_OUT
        : column("a preference", Kind.SMALL, slotColumns).read(row, column);
  }

  private NumberColumn column(String what, Kind kind, int... columns) {
    return numbers.computeIfAbsent(
        what, key -> new NumberColumn(table, columns, what, kind, options, notes));
  }
}
