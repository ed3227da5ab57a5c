package offpeak.intake.records;

import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Stamp;
import offpeak.intake.values.Stamps;
import offpeak.intake.values.TimeColumns;
import offpeak.model.BadInputException;

/** Reads when a row starts: from one column, or from a date and a time of day or an hour. */
public final class RecordTimes {
  private final Columns columns;
  private final TimeColumns times;
  private final Timeline timeline;
  private final Role clock;
  private final int clockColumn;
  private final boolean separateDate;
  private final boolean dated;
  private boolean sawClock;

  public RecordTimes(Columns columns, RecordOptions options, Notes notes) {
    if (columns.table().sample().isEmpty()) {
      throw new BadInputException(columns.table().place() + " has no rows of data");
    }
    this.columns = columns;
    this.times =
        new TimeColumns(
            columns.table(),
            columns.positions(Role.TIME, Role.DATE, Role.HOUR, Role.END),
            options.reading(),
            notes);
    this.timeline = new Timeline(options);
    this.clock =
        columns.has(Role.TIME) ? Role.TIME : columns.has(Role.HOUR) ? Role.HOUR : Role.DATE;
    this.clockColumn = columns.position(clock);
    this.separateDate = clock != Role.DATE && columns.has(Role.DATE);
    this.dated =
        columns.has(Role.DATE)
            || columns.table().sample().stream()
                .map(row -> Stamps.guess(columns.text(row, clock)))
                .anyMatch(stamp -> stamp != null && stamp.hasDate());
  }

  public Timeline timeline() {
    return timeline;
  }

  public boolean isDated() {
    return dated;
  }

  public Moment start(Row row) {
    Stamp time = read(row, clock, clockColumn, "the time");
    int day = time.hasDate() ? time.day() : day(row);
    sawClock |= time.hasClock();
    return timeline.at(day, time);
  }

  /** The day in a row's date column, or {@link Moment#UNDATED} in a table without dates. */
  public int day(Row row) {
    if (!dated) {
      return Moment.UNDATED;
    }
    if (!columns.has(Role.DATE)) {
      throw new UnreadableRow("the time has no date", columns.text(row, clock));
    }
    Stamp date = times.read(columns.text(row, Role.DATE), "the date");
    if (!date.hasDate()) {
      throw new UnreadableRow("the date cannot be read", columns.text(row, Role.DATE));
    }
    return date.day();
  }

  /** The instant in a row's end column. A time of day alone is its next one after the start. */
  public long end(Row row, Moment start) {
    Stamp time = read(row, Role.END, columns.position(Role.END), "the end");
    int day = time.hasDate() ? time.day() : start.day();
    Moment end = timeline.at(day, time);
    long instant =
        end.instant() < start.instant() && time.zone() == null
            ? timeline.lastInstant(end)
            : end.instant();
    if (instant < start.instant() && !time.hasDate()) {
      instant = timeline.at(day + 1, time).instant();
    }
    if (instant < start.instant() && end.wall() >= start.wall() && time.zone() == null) {
      // The record starts in an hour that the clocks skip.
      instant = start.instant() + end.wall() - start.wall();
    }
    if (instant < start.instant()) {
      throw new UnreadableRow("the end is before the start");
    }
    return instant;
  }

  private Stamp read(Row row, Role role, int column, String what) {
    String text = columns.text(row, role);
    return separateDate || !dated ? times.readClock(text, column, what) : times.read(text, what);
  }

  /** Ends the rows: refuses dates without times of day, and notes how times were taken. */
  public void finish(Notes notes) {
    if (!sawClock) {
      throw new BadInputException(
          "%s: %s holds dates without a time of day; name the hour's column with --column hour=NAME"
              .formatted(columns.table().place(), columns.table().columnName(clockColumn)));
    }
    timeline.explain(columns.header(clock), notes);
  }
}
