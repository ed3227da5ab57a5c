package offpeak.intake.counters;

import java.util.ArrayList;
import java.util.List;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.records.Moment;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.RecordTimes;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Ids;
import offpeak.intake.values.NumberColumn;
import offpeak.intake.values.Stamp;
import offpeak.model.BadInputException;
import offpeak.model.Limits;

/** Reads the counters in a row: one in a long table, one for each hour in a wide one. */
final class CounterRows {
  /** The users of a row's cell at some time. */
  record Counter(Moment time, double users) {}

  private final Columns columns;
  private final HourColumns hours;
  private final RecordTimes times;
  private final NumberColumn users;

  CounterRows(Columns columns, RecordOptions options, Notes notes) {
    this.columns = columns;
    this.hours = HourColumns.of(columns, options.reading());
    columns.require(Role.CELL);
    if (hours.isEmpty()) {
      columns.require(Role.TIME, Role.DATE, Role.HOUR);
      columns.require(Role.USERS);
    }
    columns.explain(notes, hours.times()::containsKey);
    this.times = new RecordTimes(columns, options, notes);
    int[] positions = hours.isEmpty() ? columns.positions(Role.USERS) : hours.positions();
    this.users =
        new NumberColumn(
            columns.table(),
            positions,
            "the number of users",
            NumberColumn.Kind.AMOUNT,
            options.reading(),
            notes);
    boolean dated = times.isDated() || hours.times().values().stream().anyMatch(Stamp::hasDate);
    if (options.day() != null && !dated) {
      throw new BadInputException(
          columns.table().place() + " has no dates, so --day cannot choose one");
    }
  }

  List<Counter> read(Row row) {
    if (hours.isEmpty()) {
      return List.of(new Counter(times.start(row), users(row, columns.position(Role.USERS))));
    }
    int day = times.day(row);
    List<Counter> counters = new ArrayList<>();
    hours
        .times()
        .forEach(
            (column, time) -> {
              if (!Ids.isMissing(row.get(column))) {
                counters.add(
                    new Counter(
                        times.timeline().at(time.hasDate() ? time.day() : day, time),
                        users(row, column)));
              }
            });
    if (counters.isEmpty()) {
      throw new UnreadableRow("the row has no counters");
    }
    return counters;
  }

  private double users(Row row, int column) {
    return users.read(row, column, 0, Limits.USERS_AT_NODE);
  }

  void finish(Notes notes) {
    if (hours.isEmpty()) {
      times.finish(notes);
      return;
    }
    Table table = columns.table();
    times.timeline().explain("", notes);
    notes.assumed(
        "%s: the %s from %s to %s hold the users at each time."
            .formatted(
                table.place(),
                Words.count(hours.times().size(), "column"),
                table.columnName(hours.times().firstKey()),
                table.columnName(hours.times().lastKey())));
    if (hours.fromOne()) {
      notes.warn(
          table.place() + ": hours run from 1 to 24, so hour 1 was taken as 00:00 to 01:00.");
    }
  }
}
