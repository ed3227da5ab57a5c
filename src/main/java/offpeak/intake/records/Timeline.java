package offpeak.intake.records;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import offpeak.intake.report.Notes;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Stamp;
import offpeak.model.Day;
import org.jspecify.annotations.Nullable;

/** Puts times on the wall clock of the scenario's time zone. */
public final class Timeline {
  private final @Nullable ZoneId given;
  private final ZoneRules rules;
  private final Offsets offsets = new Offsets();

  /** The last span of instants in which the clocks do not change. Most times fall in it too. */
  private Steady steady = new Steady(0, 0, 0);

  private boolean converted;
  private boolean wallClock;

  /** Instants from one up to another, and their offset, in milliseconds. */
  private record Steady(long from, long until, long offset) {}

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
      return new Moment(written, written - offsetOfWall(written));
    }
    converted = true;
    ZoneOffset offset =
        zone instanceof ZoneOffset fixed ? fixed : zone.getRules().getOffset(local(written));
    if (day < 2 * Moment.UNDATED && !rules.isFixedOffset()) {
      throw new UnreadableRow("the time has an offset but no date");
    }
    long instant = written - millis(offset);
    offsets.add(zone, instant);
    return atInstant(instant);
  }

  /** No offset is a day long, so only near a change of the clocks must the rules be asked. */
  private long offsetOfWall(long wall) {
    Steady around = steadyAt(wall);
    return wall - Stamp.DAY >= around.from() && wall + Stamp.DAY < around.until()
        ? around.offset()
        : millis(rules.getOffset(local(wall)));
  }

  private Steady steadyAt(long millis) {
    if (millis < steady.from() || millis >= steady.until()) {
      Instant instant = Instant.ofEpochMilli(millis);
      ZoneOffsetTransition before = rules.previousTransition(instant.plusMillis(1));
      ZoneOffsetTransition after = rules.nextTransition(instant);
      steady =
          new Steady(
              before == null ? Long.MIN_VALUE : before.toEpochSecond() * 1000,
              after == null ? Long.MAX_VALUE : after.toEpochSecond() * 1000,
              millis(rules.getOffset(instant)));
    }
    return steady;
  }

  public Moment atInstant(long instant) {
    return new Moment(instant + steadyAt(instant).offset(), instant);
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
    return steadyAt(moment.instant()).until();
  }

  private static LocalDateTime local(long wall) {
    return LocalDateTime.ofEpochSecond(Math.floorDiv(wall, 1000), 0, ZoneOffset.UTC);
  }

  private static long millis(ZoneOffset offset) {
    return offset.getTotalSeconds() * 1000L;
  }

  /** Notes how times were taken; {@code header} is that of their column. */
  public void explain(String header, Notes notes) {
    List<ZoneId> fitting = offsets.zones();
    notes.timezones(fitting.stream().map(ZoneId::getId).toList());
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
