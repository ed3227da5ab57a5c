package offpeak.intake.records;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import offpeak.intake.report.Notes;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Stamp;
import offpeak.model.Day;
import org.jspecify.annotations.Nullable;

/** Puts times on the wall clock of the scenario's time zone. */
public final class Timeline {
  private final @Nullable ZoneId given;
  private final ZoneRules rules;
  private boolean converted;
  private boolean wallClock;

  public Timeline(RecordOptions options) {
    this.given = options.timezone();
    this.rules = options.slots().timezone().getRules();
  }

  /** The moment of a time of day on a day. Of a repeated hour, it takes the first. */
  public Moment at(int day, Stamp time) {
    long written = (long) day * Stamp.DAY + Math.max(0, time.millis());
    ZoneId zone = time.zone();
    if (zone == null) {
      wallClock = true;
      return new Moment(written, written - millis(rules.getOffset(local(written))));
    }
    converted = true;
    ZoneOffset offset =
        zone instanceof ZoneOffset fixed ? fixed : zone.getRules().getOffset(local(written));
    if (day < 2 * Moment.UNDATED && !rules.isFixedOffset()) {
      throw new UnreadableRow("the time has an offset but no date");
    }
    return atInstant(written - millis(offset));
  }

  public Moment atInstant(long instant) {
    return new Moment(instant + millis(rules.getOffset(Instant.ofEpochMilli(instant))), instant);
  }

  /** The instant at which the clocks show a wall-clock time for the last time. */
  public long lastInstant(Moment moment) {
    ZoneOffsetTransition change = rules.getTransition(local(moment.wall()));
    return change != null && change.isOverlap()
        ? moment.wall() - millis(change.getOffsetAfter())
        : moment.instant();
  }

  /** The first instant after a moment at which the clocks change, or {@link Long#MAX_VALUE}. */
  public long nextChange(Moment moment) {
    ZoneOffsetTransition change = rules.nextTransition(Instant.ofEpochMilli(moment.instant()));
    return change == null ? Long.MAX_VALUE : change.toEpochSecond() * 1000;
  }

  private static LocalDateTime local(long wall) {
    return LocalDateTime.ofEpochSecond(Math.floorDiv(wall, 1000), 0, ZoneOffset.UTC);
  }

  private static long millis(ZoneOffset offset) {
    return offset.getTotalSeconds() * 1000L;
  }

  /** Notes how times were taken; {@code header} is that of their column. */
  public void explain(String header, Notes notes) {
    if (given == null && converted) {
      notes.warn(
          "No time zone was given, so slots follow UTC. If the network's day is another, set"
              + " --timezone.");
    } else if (given == null) {
      notes.assumed(
          "Times are wall-clock times, and the scenario's time zone is UTC (--timezone).");
    } else if (wallClock) {
      notes.assumed("Times without an offset are wall-clock times in " + given + ".");
    }
    if (wallClock && !rules.equals(Day.UTC.getRules()) && header.matches("(?i).*(utc|gmt).*")) {
      notes.warn(
          "The header says UTC, but times without an offset were not converted to " + given + ".");
    }
  }
}
