package offpeak.intake.counters;

import it.unimi.dsi.fastutil.longs.LongAVLTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.records.Moment;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.RecordTimes;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Names;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Clocks;
import offpeak.intake.values.Lengths;
import offpeak.intake.values.Numbers;
import offpeak.intake.values.Stamp;
import offpeak.intake.values.Stamps;
import offpeak.model.BadInputException;
import offpeak.work.Work;

/** Reads the period of a row: from its start, its end or both, and any length that it states. */
final class Periods {
  private static final int SECOND = 1000;

  /** A day on which the clocks go forward is this long. */
  private static final int SHORTEST_DAY = 23 * Period.HOUR;

  private static final Pattern BARE_HOUR = Pattern.compile("([01]?\\d|2[0-4])([.,]0+)?");
  private static final Pattern DAY_LABEL =
      Pattern.compile(
          "(week)?day(of(week|month|year)|name|type|no|number|id|index)?|dow|week|month|jour|tag|dia");

  private final Columns columns;
  private final Table table;
  private final RecordTimes times;
  private final Role clock;
  private final int[] dayLabels;

  /** Whether 09:59:59 is a spreadsheet's 10:00, and not the last second of every period. */
  private final boolean snapsToMinutes;

  /** Whether a bare 15 among the ends is an hour, and not 00:15 written as hhmm. */
  private final boolean endsInBareHours;

  /** The length of periods that only say when they end, where they state none. */
  private final int step;

  Periods(Columns columns, RecordOptions options, Notes notes) {
    this.columns = columns;
    this.table = columns.table();
    this.clock =
        List.of(Role.TIME, Role.HOUR, Role.END).stream()
            .filter(columns::has)
            .findFirst()
            .orElse(Role.DATE);
    this.times =
        new RecordTimes(clock == Role.END ? columns.timedByEnd() : columns, options, notes);
    this.dayLabels =
        columns
            .free()
            .filter(column -> !times.isDated() && column < table.header().size())
            .filter(column -> DAY_LABEL.matcher(Names.key(table.header().get(column))).matches())
            .toArray();
    this.snapsToMinutes =
        clock == Role.END
            || !sampleClocks().stream()
                .allMatch(time -> List.of(59_000, 59_999).contains(time % Stamp.MINUTE));
    this.endsInBareHours =
        clock == Role.END
            && table.sample().stream()
                .map(row -> columns.text(row, clock))
                .noneMatch(text -> text.matches("\\d{3,}|[3-9]\\d"));
    this.step = clock == Role.END && !columns.has(Role.DURATION) ? step() : Period.HOUR;
  }

  private List<Integer> sampleClocks() {
    return table.sample().stream()
        .map(row -> Stamps.guess(columns.text(row, clock)))
        .filter(Objects::nonNull)
        .filter(Stamp::hasClock)
        .map(Stamp::millis)
        .toList();
  }

  boolean isDated() {
    return times.isDated();
  }

  boolean showsClocks() {
    return !sampleClocks().isEmpty();
  }

  /** Whether the first rows are all written at midnight, in whatever zone. */
  boolean isWrittenAtMidnight() {
    List<Integer> clocks = sampleClocks();
    return !clocks.isEmpty() && clocks.stream().allMatch(time -> time % Stamp.DAY == 0);
  }

  /** The period of a row of a long table. */
  Period of(Row row) {
    Moment time = time(row);
    int seconds = length(row, time);
    long start =
        clock == Role.END
            ? end(time) - (seconds > 0 ? seconds : step)
            : seconds(time) + (long) minute(row) * Period.MINUTE;
    return new Period(start, occasion(row, time), seconds);
  }

  /** The period of a wide table's counter, whose column is headed with a time. */
  Period of(Row row, Stamp headed) {
    Moment time = times.timeline().at(headed.hasDate() ? headed.day() : times.day(row), headed);
    return new Period(seconds(time), occasion(row, time), 0);
  }

  /** A bare hour at which a period ends runs to 24, without counting from 1 as a start would. */
  private Moment time(Row row) {
    String text = columns.text(row, clock);
    return endsInBareHours && BARE_HOUR.matcher(text).matches()
        ? times
            .timeline()
            .at(
                times.day(row),
                new Stamp(Stamp.NONE, (int) (Numbers.guess(text) * Stamp.HOUR), null))
        : times.start(row);
  }

  private long seconds(Moment time) {
    long next = Math.floorDiv(time.wall() + SECOND, Stamp.MINUTE) * Stamp.MINUTE;
    return Math.floorDiv(snapsToMinutes ? Math.max(next, time.wall()) : time.wall(), SECOND);
  }

  /** A period may be said to end in its last minute, as at 08:59. */
  private long end(Moment time) {
    long seconds = seconds(time);
    return seconds % (5 * Period.MINUTE) == 4 * Period.MINUTE ? seconds + Period.MINUTE : seconds;
  }

  private int minute(Row row) {
    if (!columns.has(Role.MINUTE)) {
      return 0;
    }
    String text = columns.text(row, Role.MINUTE);
    double minute = Numbers.guess(text);
    if (!(minute >= 0 && minute < 60)) {
      throw new UnreadableRow("the minute is not from 0 to 59", text);
    }
    return (int) minute;
  }

  private int occasion(Row row, Moment time) {
    int occasion = (int) ((time.wall() - time.instant()) / Stamp.MINUTE);
    for (int column : dayLabels) {
      occasion = 31 * occasion + row.get(column).hashCode();
    }
    return Clocks.isSummerTime(columns.text(row, clock)) ? occasion + 1 : occasion;
  }

  private int length(Row row, Moment time) {
    long seconds =
        columns.has(Role.DURATION)
            ? Lengths.seconds(columns.text(row, Role.DURATION), columns.header(Role.DURATION))
            : 0;
    if (seconds == 0 && clock != Role.END && columns.has(Role.END)) {
      seconds = untilEnd(row, time);
    }
    if (seconds >= SHORTEST_DAY) {
      throw daily("line " + row.line() + " stands for a day or more");
    }
    return (int) seconds;
  }

  /** An end that cannot be read states nothing; the counter is still good. */
  private long untilEnd(Row row, Moment start) {
    try {
      double minutes = (double) (times.end(row, start) - start.instant()) / Stamp.MINUTE;
      return Math.max(0, Math.round(minutes) - minute(row)) * Period.MINUTE;
    } catch (UnreadableRow e) {
      return 0;
    }
  }

  /** The least time between two ends, up to an hour: longer gaps state nothing. */
  private int step() {
    LongSortedSet ends = new LongAVLTreeSet();
    table.scan(
        Work.unwatched(),
        row -> {
          try {
            ends.add(end(time(row)) / Period.MINUTE);
          } catch (UnreadableRow e) {
            // It is reported when the rows are read.
          }
          return true;
        });
    long[] minutes = ends.toLongArray();
    long step = minutes.length == 1 && minutes[0] % 60 != 0 ? (minutes[0] % 15 == 0 ? 15 : 5) : 60;
    for (int i = 1; i < minutes.length; i++) {
      long gap = minutes[i] - minutes[i - 1];
      step = gap >= 5 ? Math.min(step, gap) : step;
    }
    return (int) step * Period.MINUTE;
  }

  /** The refusal of counters that do not tell the hours apart. */
  BadInputException daily(String evidence) {
    return new BadInputException(
        ("%s looks like a daily report: %s. Moving traffic between hours needs counters by the hour or finer;"
                + " if a column holds the time of day, name it with --column hour=NAME")
            .formatted(table.place(), evidence));
  }

  /** Notes how the times of a long table were taken. */
  void explain(Notes notes) {
    times.timeline().explain(columns.header(clock), notes);
    if (clock == Role.END && !columns.has(Role.DURATION)) {
      notes.assumed(
          "%s: %s says when a period ends, and it was taken to start %s before."
              .formatted(
                  table.place(),
                  columns.names(Role.END),
                  Words.count(step / Period.MINUTE, "minute")));
    }
  }
}
