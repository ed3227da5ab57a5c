package offpeak.intake.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Names;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Stamp;
import offpeak.model.BadInputException;

/** Reads the counters in a row: one in a long table, one for each hour in a wide one. */
final class CounterRows {
  /** Headers of a column that only numbers the rows, so that copies of a row differ in it. */
  private static final Pattern ROW_NUMBER =
      Pattern.compile("|index|no|nr|sn|seq|row|line|unnamed0|序号");

  /** What was counted in a row's cell. One of the two figures may be {@link Measure#MISSING}. */
  record Counter(Period period, double users, double utilisation) {}

  private final Columns columns;
  private final HourColumns hours;
  private final Periods periods;
  private final Measure users;
  private final Utilisation utilisation;
  private final int[] compared;

  /** The time of day of the first counter, and whether another counter shows a second one. */
  private long firstClock = -1;

  private boolean hourly;

  CounterRows(Columns columns, RecordOptions options, Notes notes) {
    Table table = columns.table();
    this.columns = columns;
    this.hours = HourColumns.of(columns, options.reading());
    this.periods = new Periods(columns, options, notes);
    if (hours.isEmpty()) {
      requireLongTable();
    } else {
      columns.ignore(Role.USERS, Role.UTILISATION);
    }
    columns.explain(notes, hours.times()::containsKey);
    int[] positions = hours.isEmpty() ? columns.positions(Role.USERS) : hours.positions();
    this.users = new Measure(columns, Role.USERS, positions, options.reading(), notes);
    this.utilisation = new Utilisation(columns, options.reading(), notes);
    this.compared =
        IntStream.range(0, table.width())
            .filter(
                column ->
                    table.header().isEmpty()
                        || !ROW_NUMBER.matcher(Names.key(table.header().get(column))).matches())
            .toArray();
    if (!isDated() && (options.day() != null || !options.dates().equals(DateOptions.ONE_DAY))) {
      throw new BadInputException(
          "%s has no dates, so %s"
              .formatted(
                  table.place(),
                  options.day() == null
                      ? "--dates and --weekdays cannot choose any"
                      : "--day cannot choose one"));
    }
  }

  private void requireLongTable() {
    columns.require(Role.TIME, Role.DATE, Role.HOUR, Role.END);
    if (columns.positions(Role.TIME, Role.HOUR, Role.END).length == 0 && !periods.showsClocks()) {
      throw periods.daily(columns.names(Role.DATE) + " holds dates without a time of day");
    }
    columns.require(Role.USERS, Role.UTILISATION);
    columns.requireNoRivals();
  }

  private boolean isDated() {
    return periods.isDated() || hours.times().values().stream().anyMatch(Stamp::hasDate);
  }

  /** Whether the table counts users; if not, it has their utilisation alone. */
  boolean hasUsers() {
    return !hours.isEmpty() || columns.has(Role.USERS);
  }

  List<Counter> read(Row row) {
    List<Counter> counters = new ArrayList<>(Math.max(1, hours.times().size()));
    if (hours.isEmpty()) {
      Period period = periods.of(row);
      long clock = Math.floorMod(period.start(), Period.DAY);
      hourly |= period.seconds() > 0 || (firstClock >= 0 && clock != firstClock);
      firstClock = clock;
      counters.add(new Counter(period, users.read(row), utilisation.read(row)));
    }
    for (Map.Entry<Integer, Stamp> hour : hours.times().entrySet()) {
      counters.add(
          new Counter(
              periods.of(row, hour.getValue()), users.read(row, hour.getKey()), Measure.MISSING));
    }
    counters.removeIf(
        counter -> Double.isNaN(counter.users()) && Double.isNaN(counter.utilisation()));
    if (counters.isEmpty()) {
      throw UnreadableRow.lacking(hasUsers() ? "the number of users" : "the utilisation");
    }
    return counters;
  }

  /** The same for rows that are copies of each other. */
  int fingerprint(Row row) {
    int hash = 0;
    for (int column : compared) {
      hash = (hash + row.get(column).hashCode()) * 0x9E3779B1;
    }
    return hash;
  }

  /** Ends the rows, and gives the written utilisation that stands for a full cell. */
  int finish(Notes notes) {
    Table table = columns.table();
    if (hours.isEmpty()
        && !hourly
        && isDated()
        && (firstClock == 0 || periods.isWrittenAtMidnight())) {
      throw periods.daily("no row has a time of day but midnight");
    }
    periods.explain(notes);
    if (!hours.isEmpty()) {
      notes.assumed(
          "%s: the %s from %s to %s hold the users at each time."
              .formatted(
                  table.place(),
                  Words.count(hours.times().size(), "column"),
                  table.columnName(hours.times().firstKey()),
                  table.columnName(hours.times().lastKey())));
    }
    if (hours.fromOne()) {
      notes.warn(
          table.place() + ": hours run from 1 to 24, so hour 1 was taken as 00:00 to 01:00.");
    }
    return utilisation.full(notes);
  }
}
