package offpeak.intake.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Names;
import offpeak.intake.table.Table;
import offpeak.intake.values.Lengths;
import offpeak.intake.values.Stamp;

/** Gives roles to columns by their names. */
final class ByHeader {
  private static final List<String> OPENCELLID = List.of("mcc", "net", "area", "cell");
  private static final Pattern AREA =
      Pattern.compile("lac|tac|locationareacode|enodebid|enbid|siteid");
  private static final Pattern GLOBAL_CELL = Pattern.compile(".*(cgi|name|eci|nci|global).*");
  private static final Pattern PERIOD =
      Pattern.compile(
          "(time|query|measurement|report|reporting)?(granularity|gran|gp|period|interval|rop|duration)"
              + "(period|duration|length)?(in)?(s|secs?|seconds|mins?|minutes)?");
  private static final Set<Role> OF_TIME = Set.of(Role.TIME, Role.DATE, Role.HOUR, Role.MINUTE);

  private final Columns columns;
  private final RecordKind kind;
  private final Notes notes;
  private final Table table;
  private final List<String> keys;

  ByHeader(Columns columns, RecordKind kind, Notes notes) {
    this.columns = columns;
    this.kind = kind;
    this.notes = notes;
    this.table = columns.table();
    this.keys = table.header().stream().map(Names::key).toList();
  }

  void guess() {
    if (keys.isEmpty()) {
      return;
    }
    guessCell();
    guessTime();
    kind.roles().stream()
        .filter(role -> !OF_TIME.contains(role) && !role.isMeasure())
        .filter(role -> role != Role.DURATION || kind != RecordKind.LOAD)
        .forEach(this::guess);
    if (kind == RecordKind.LOAD) {
      guessPeriod();
      new ByMeasure(columns, notes).guess();
    }
    if (columns.isOpen(Role.END) && free("enddate") >= 0 && hasClock(free("enddate"))) {
      columns.assign(Role.END, free("enddate"));
    }
  }

  private void guessCell() {
    if (!columns.isOpen(Role.CELL)) {
      return;
    }
    int[] openCellId = OPENCELLID.stream().mapToInt(this::free).toArray();
    int best = kind == RecordKind.USAGE ? best(Role.CELL) : bestWithPlainId();
    int area =
        columns
            .free()
            .filter(column -> AREA.matcher(keys.get(column)).matches())
            .filter(column -> column != best)
            .findFirst()
            .orElse(-1);
    if (Arrays.stream(openCellId).allMatch(column -> column >= 0)) {
      columns.assign(Role.CELL, openCellId);
    } else if (best >= 0
        && area >= 0
        && keys.get(best).equals("ci")
        && keys.get(area).equals("lac")) {
      // A CI names a cell only within its location area.
      columns.assign(Role.CELL, area, best);
    } else if (best >= 0) {
      assign(Role.CELL, best);
      if (area >= 0
          && kind == RecordKind.CELLS
          && !GLOBAL_CELL.matcher(keys.get(best)).matches()
          && columns.mostly(best, id -> id.matches("\\d{1,5}"))) {
        notes.warn(
            "%s: cells are told apart by %s alone. If its numbers repeat under another %s, use --column cell=%s+%s."
                .formatted(
                    table.place(),
                    table.columnName(best),
                    table.columnName(area),
                    area + 1,
                    best + 1));
      }
    }
  }

  /** Where rows are about cells, "id" names the cell more surely than a site or a place does. */
  private int bestWithPlainId() {
    int best = best(Role.CELL);
    boolean sure = best >= 0 && keys.get(best).matches(".*(cel|cgi|ci).*");
    return sure
        ? best
        : IntStream.of(free("id"), best, free("name"))
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(-1);
  }

  private void guessTime() {
    boolean hourChosen = columns.has(Role.HOUR);
    int time = columns.isOpen(Role.TIME) && !hourChosen ? best(Role.TIME) : -1;
    int hour = columns.isOpen(Role.HOUR) && !columns.has(Role.TIME) ? best(Role.HOUR) : -1;
    if (time >= 0 && (hour < 0 || hasClock(time))) {
      assign(Role.TIME, time);
    } else if (hour >= 0) {
      assign(Role.HOUR, hour);
    }
    int clock = Math.max(columns.position(Role.TIME), columns.position(Role.HOUR));
    if (!columns.isOpen(Role.DATE) || (clock >= 0 && hasDate(clock) && hasClock(clock))) {
      return;
    }
    int date = best(Role.DATE) >= 0 ? best(Role.DATE) : best(Role.TIME);
    // A "day" may be the name of a weekday; a "date" that cannot be read must not be passed over.
    if (date >= 0 && (hasDate(date) || keys.get(date).contains("date"))) {
      assign(Role.DATE, date);
    }
  }

  /** A counter's minute and the length of its period; other columns may be named alike. */
  private void guessPeriod() {
    int minute = best(Role.MINUTE);
    if (columns.isOpen(Role.MINUTE)
        && minute >= 0
        && columns.has(Role.HOUR)
        && !(keys.get(minute).equals("min") && keys.contains("max"))
        && columns.mostly(
            minute,
            text ->
                text.matches(keys.get(minute).equals("min") ? "[0-5]?[05]" : "[0-5]?\\d(\\.0)?"))) {
      columns.assign(Role.MINUTE, minute);
    }
    if (columns.isOpen(Role.DURATION)) {
      columns
          .free()
          .filter(column -> PERIOD.matcher(keys.get(column)).matches())
          .filter(
              column -> table.sample().stream().map(row -> row.get(column)).distinct().count() <= 2)
          .filter(
              column ->
                  columns.mostly(
                      column, text -> Lengths.seconds(text, table.header().get(column)) > 0))
          .findFirst()
          .ifPresent(column -> columns.assign(Role.DURATION, column));
    }
  }

  private boolean hasDate(int column) {
    return columns.mostly(column, text -> ByContent.isTime(text, Stamp::hasDate));
  }

  private boolean hasClock(int column) {
    return table.sample().stream()
        .anyMatch(row -> ByContent.isTime(row.get(column), stamp -> stamp.millis() > 0));
  }

  private void guess(Role role) {
    if (columns.isOpen(role) && best(role) >= 0) {
      assign(role, best(role));
    }
  }

  private void assign(Role role, int column) {
    columns.assign(role, column);
    if (free(keys.get(column)) >= 0) {
      notes.warn(
          "%s has more than one column like %s; column %s was read."
              .formatted(table.place(), table.columnName(column), column + 1));
    }
  }

  /** The free column whose name fits a role best, one with values before an empty one; or −1. */
  private int best(Role role) {
    return columns
        .free()
        .filter(column -> role.rank(keys.get(column)) >= 0)
        .boxed()
        .min(
            Comparator.comparing((Integer column) -> !columns.mostly(column, value -> true))
                .thenComparing(column -> role.rank(keys.get(column))))
        .orElse(-1);
  }

  private int free(String key) {
    return columns.free().filter(column -> keys.get(column).equals(key)).findFirst().orElse(-1);
  }
}
