package offpeak.formats;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Day;

/** An unbroken stretch of the instants whose wall-clock time falls in one slot of one date. */
record SlotSpan(LocalDate date, int slot, OffsetDateTime start, OffsetDateTime end) {

  /**
   * The spans of ascending dates, in order of time. Between two clock changes wall-clock time is a
   * plain shift of the instants, so each such period is cut into slots by itself. A slot that the
   * clocks skip has no span, and one that they repeat has two, or a longer one.
   */
  static List<SlotSpan> of(Day day, List<LocalDate> dates) {
    if (dates.isEmpty()) {
      return List.of();
    }
    ZoneRules rules = day.timezone().getRules();
    List<SlotSpan> spans = new ArrayList<>();
    Instant from = dates.get(0).atStartOfDay().toInstant(ZoneOffset.MAX);
    Instant horizon =
        dates.get(dates.size() - 1).plusDays(1).atStartOfDay().toInstant(ZoneOffset.MIN);
    while (from.isBefore(horizon)) {
      ZoneOffsetTransition change = rules.nextTransition(from);
      Instant to = change == null ? horizon : change.getInstant();
      for (LocalDate date : dates) {
        cut(day, date, from, to, spans);
      }
      from = to;
    }
    return spans;
  }

  boolean isContinuedBy(SlotSpan next) {
    return date.equals(next.date) && end.isEqual(next.start);
  }

  /** Adds what lies of a date's slots in a period with one offset. */
  private static void cut(Day day, LocalDate date, Instant from, Instant to, List<SlotSpan> spans) {
    ZoneOffset offset = day.timezone().getRules().getOffset(from);
    for (int slot = 0; slot < day.slots(); slot++) {
      LocalDateTime clock = date.atStartOfDay().plusMinutes((long) slot * day.slotMinutes());
      Instant opens = clock.toInstant(offset);
      Instant closes = clock.plusMinutes(day.slotMinutes()).toInstant(offset);
      OffsetDateTime start =
          OffsetDateTime.ofInstant(opens.isAfter(from) ? opens : from, day.timezone());
      OffsetDateTime end =
          OffsetDateTime.ofInstant(closes.isBefore(to) ? closes : to, day.timezone());
      if (start.isBefore(end)) {
        append(new SlotSpan(date, slot, start, end), spans);
      }
    }
  }

  private static void append(SlotSpan span, List<SlotSpan> spans) {
    if (!spans.isEmpty()) {
      SlotSpan last = spans.get(spans.size() - 1);
      if (last.slot == span.slot && last.isContinuedBy(span)) {
        spans.set(spans.size() - 1, new SlotSpan(span.date, span.slot, last.start, span.end));
        return;
      }
    }
    spans.add(span);
  }
}
