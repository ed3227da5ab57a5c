package offpeak.intake.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.values.Ids;
import offpeak.model.BadInputException;

/**
 * The roles of a table's columns. A role with several columns joins their fields with a hyphen; the
 * users or the utilisation with two divides the first by the second.
 */
public final class Columns {
  private static final int[] ABSENT = {};
  private static final int LISTED = 60;
  private static final Pattern WHOLE = Pattern.compile("\\d+(\\.0)?");

  private final Table table;
  private final Map<Role, int[]> positions = new EnumMap<>(Role.class);
  private final Set<Role> open;
  private final Set<Role> chosen = EnumSet.noneOf(Role.class);
  private final Map<Role, List<int[]>> rivals = new EnumMap<>(Role.class);
  private final BitSet taken = new BitSet();

  /** The columns whose whole numbers are written as 4101.0, as data frames with a blank do. */
  private final BitSet floated = new BitSet();

  private boolean corrected;

  private Columns(Table table, RecordKind kind) {
    this.table = table;
    this.open = kind.roles();
    IntStream.range(0, table.width()).filter(this::isFloated).forEach(floated::set);
  }

  private boolean isFloated(int column) {
    return table.sample().stream().anyMatch(row -> row.get(column).endsWith(".0"))
        && table.sample().stream()
            .map(row -> row.get(column))
            .allMatch(field -> Ids.isMissing(field) || WHOLE.matcher(field).matches());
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
    int[] named =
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
                                listing(role))));
    if (named.length > (choices.divides(role) ? 2 : 1) && !role.isJoinable()) {
      throw new BadInputException(
          "the role %s takes one column%s"
              .formatted(
                  role.id(),
                  role.isMeasure() ? ", or one divided by another, as in sum/samples" : ""));
    }
    // Above all, this keeps subscribers' numbers from being stored as the names of cells.
    if (Arrays.stream(named).anyMatch(taken::get)) {
      throw new BadInputException(
          "%s: the column for the role %s already has another role"
              .formatted(table.place(), role.id()));
    }
    assign(role, named);
    chosen.add(role);
  }

  void assign(Role role, int... columns) {
    open.remove(role);
    if (columns.length > 0) {
      positions.put(role, columns);
      Arrays.stream(columns).forEach(taken::set);
    }
  }

  /** Notes that other columns fit a role about as well as those that were given it. */
  void doubt(Role role, List<int[]> others) {
    rivals.put(role, others);
  }

  /** The columns, or pairs to divide, that fit a role about as well as its own. */
  public List<int[]> rivals(Role role) {
    return rivals.getOrDefault(role, List.of());
  }

  /** Refuses the table if it takes its user to choose among the columns for a role. */
  public void requireNoRivals() {
    rivals.forEach(
        (role, others) -> {
          List<String> all =
              Stream.concat(Stream.of(positions(role)), others.stream())
                  .map(columns -> names(role, columns))
                  .toList();
          throw new BadInputException(
              "%s: more than one column could be the %s: %s; choose with --column %s=NAME"
                  .formatted(table.place(), role.id(), Words.some(all), role.id()));
        });
  }

  /** Takes roles back from the columns that their headers gave them to. */
  public void ignore(Role... roles) {
    Arrays.stream(positions(roles)).forEach(taken::clear);
    Arrays.stream(roles).forEach(positions::remove);
  }

  void correctCell(int... columns) {
    ignore(Role.CELL);
    assign(Role.CELL, columns);
    corrected = true;
  }

  /** Whether the cell's columns are others than their headers alone suggest. */
  boolean isCorrected() {
    return corrected;
  }

  /** Whether the user named a role's columns, or said that it has none. */
  public boolean isChosen(Role role) {
    return chosen.contains(role);
  }

  /** These columns with the end in the place of the time, for rows that only say when they end. */
  public Columns timedByEnd() {
    Columns other = new Columns(table, RecordKind.LOAD);
    positions.forEach(
        (role, columns) -> other.assign(role == Role.END ? Role.TIME : role, columns));
    return other;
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
      return columns.length == 0 ? "" : id(row, columns[0]);
    }
    StringJoiner joined = new StringJoiner("-");
    for (int column : columns) {
      if (Ids.isMissing(row.get(column))) {
        return "";
      }
      joined.add(id(row, column));
    }
    return joined.toString();
  }

  /** A row's field as a name: 4101.0 among whole numbers is 4101. */
  String id(Row row, int column) {
    String field = row.get(column);
    return floated.get(column) && field.endsWith(".0")
        ? field.substring(0, field.length() - 2)
        : field;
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
                .formatted(table.place(), role.id(), role.id(), listing(role)));
  }

  /** The columns, first those that have to do with a role: an export may have hundreds. */
  private String listing(Role role) {
    if (!table.hasQuotableHeader()) {
      return "there is no header, so NAME is a position from 1 to " + table.width();
    }
    int more = table.header().size() - LISTED;
    return table.header().stream()
        .sorted(Comparator.comparingInt(header -> -role.fit(header)))
        .limit(LISTED)
        .map(Words::quoted)
        .collect(
            Collectors.joining(", ", "the columns are ", more > 0 ? " and " + more + " more" : ""));
  }

  /** Such as {@code customer is "IMSI", cell is "LAC" + "CI"}. */
  public String describe() {
    return positions.keySet().stream()
        .map(role -> role.id() + " is " + names(role))
        .collect(Collectors.joining(", "));
  }

  /** A role's columns as messages name them, such as {@code "LAC" + "CI"}. */
  public String names(Role role) {
    return names(role, positions(role));
  }

  private String names(Role role, int[] columns) {
    return Arrays.stream(columns)
        .mapToObj(table::columnName)
        .collect(Collectors.joining(role.isMeasure() ? " / " : " + "));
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
