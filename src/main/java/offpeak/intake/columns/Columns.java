package offpeak.intake.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.values.Ids;
import offpeak.model.BadInputException;

/** The roles of a table's columns. A role with several columns joins their fields with a hyphen. */
public final class Columns {
  private static final int[] ABSENT = {};

  private final Table table;
  private final Map<Role, int[]> positions = new EnumMap<>(Role.class);
  private final Set<Role> open;
  private final BitSet taken = new BitSet();

  private Columns(Table table, RecordKind kind) {
    this.table = table;
    this.open = kind.roles();
  }

  /** Gives out the roles of a kind of table, as far as that can be done, and notes the guesses. */
  public static Columns of(Table table, RecordKind kind, ColumnChoices choices, Notes notes) {
    Columns columns = new Columns(table, kind);
    choices.names().keySet().forEach(role -> columns.obey(role, kind, choices));
    new ByHeader(columns, kind, notes).guess();
    new ByContent(columns, kind, notes).guess();
    return columns;
  }

  private void obey(Role role, RecordKind kind, ColumnChoices choices) {
    if (!kind.roles().contains(role)) {
      throw new BadInputException(
          "%s: the role %s has no meaning here; the roles are %s"
              .formatted(
                  table.place(),
                  role.id(),
                  kind.roles().stream().map(Role::id).collect(Collectors.joining(", "))));
    }
    int[] chosen =
        choices
            .find(table, role)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s has no column %s for the role %s; %s"
                            .formatted(
                                table.place(),
                                Words.quoted(choices.names().getOrDefault(role, "")),
                                role.id(),
                                listing())));
    if (chosen.length > 1 && !role.isJoinable()) {
      throw new BadInputException("the role " + role.id() + " takes one column");
    }
    // Above all, this keeps subscribers' numbers from being stored as the names of cells.
    if (Arrays.stream(chosen).anyMatch(taken::get)) {
      throw new BadInputException(
          "%s: the column for the role %s already has another role"
              .formatted(table.place(), role.id()));
    }
    assign(role, chosen);
  }

  void assign(Role role, int... columns) {
    open.remove(role);
    if (columns.length > 0) {
      positions.put(role, columns);
      Arrays.stream(columns).forEach(taken::set);
    }
  }

  /** Whether a role is still to be given out. */
  boolean isOpen(Role role) {
    return open.contains(role);
  }

  /** The columns without a role, from left to right. */
  public IntStream free() {
    return IntStream.range(0, table.width()).filter(column -> !taken.get(column));
  }

  /** Whether more than half of a column's first values pass a test. */
  boolean mostly(int column, Predicate<String> test) {
    List<String> values =
        table.sample().stream()
            .map(row -> row.get(column))
            .filter(value -> !value.isEmpty())
            .toList();
    return 2 * values.stream().filter(test).count() > values.size();
  }

  public Table table() {
    return table;
  }

  public boolean has(Role role) {
    return positions.containsKey(role);
  }

  /** The columns of some roles, from 0. */
  public int[] positions(Role... roles) {
    return Arrays.stream(roles)
        .flatMapToInt(role -> Arrays.stream(positions.getOrDefault(role, ABSENT)))
        .toArray();
  }

  /** The first column of a role, or −1. */
  public int position(Role role) {
    int[] columns = positions.get(role);
    return columns == null ? -1 : columns[0];
  }

  /** The header of a role's first column, or an empty text. */
  public String header(Role role) {
    return has(role) && !table.header().isEmpty() ? table.header().get(position(role)) : "";
  }

  /** A row's text for a role; empty if the role, or any part of the text, is missing. */
  public String text(Row row, Role role) {
    int[] columns = positions.getOrDefault(role, ABSENT);
    if (columns.length <= 1) {
      return columns.length == 0 ? "" : row.get(columns[0]);
    }
    StringJoiner joined = new StringJoiner("-");
    for (int column : columns) {
      if (Ids.isMissing(row.get(column))) {
        return "";
      }
      joined.add(row.get(column));
    }
    return joined.toString();
  }

  /** Refuses the table unless it has the role or one that stands in for it. */
  public void require(Role role, Role... substitutes) {
    if (has(role) || Arrays.stream(substitutes).anyMatch(this::has)) {
      return;
    }
    throw new BadInputException(
        table.sample().isEmpty()
            ? table.place() + " has no rows of data"
            : "%s: no column was recognised as the %s; name it with --column %s=NAME; %s"
                .formatted(table.place(), role.id(), role.id(), listing()));
  }

  private String listing() {
    return table.hasQuotableHeader()
        ? "the columns are " + Words.some(table.header().stream().map(Words::quoted).toList())
        : "there is no header, so NAME is a position from 1 to " + table.width();
  }

  /** Such as {@code customer is "IMSI", cell is "LAC" + "CI"}. */
  public String describe() {
    return positions.entrySet().stream()
        .map(
            entry ->
                entry.getKey().id()
                    + " is "
                    + Arrays.stream(entry.getValue())
                        .mapToObj(table::columnName)
                        .collect(Collectors.joining(" + ")))
        .collect(Collectors.joining(", "));
  }

  /** Notes the roles, and the columns that are left over but for those in {@code used}. */
  public void explain(Notes notes, IntPredicate used) {
    List<String> unused =
        free()
            .filter(column -> !used.test(column) && mostly(column, value -> true))
            .mapToObj(table::columnName)
            .toList();
    String sentence =
        "%s: %s.%s"
            .formatted(
                table.place(),
                describe(),
                unused.isEmpty() ? "" : " Not used: " + Words.some(unused) + ".");
    notes.assumed(sentence);
  }
}
