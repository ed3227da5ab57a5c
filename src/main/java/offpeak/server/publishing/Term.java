package offpeak.server.publishing;

import io.quarkus.qute.TemplateExtension;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import offpeak.formats.ScheduleDates;
import offpeak.model.Weekdays;
import offpeak.server.web.Figures;

/**
 * Whole days in a time zone. They are never stored as instants, since a zone's rules may change.
 *
 * @param dates ascending
 */
public record Term(List<LocalDate> dates, ZoneId zone) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
  private static final int DATES_NAMED = 6;

  /** Every date from the first to the last. */
  static Term of(LocalDate first, LocalDate last, ZoneId zone) {
    return new Term(first.datesUntil(last.plusDays(1)).toList(), zone);
  }

  /** Such as {@code 28 Mar 2027}. */
  @TemplateExtension
  static String inWords(LocalDate date) {
    return DATE.format(date);
  }

  /** Such as {@code 1 Mar 2027 to 31 Mar 2027, Monday to Friday, except 29 Mar 2027}. */
  static String inFull(ScheduleDates calendar) {
    boolean oneDate = calendar.first().equals(calendar.last());
    return inWords(calendar.first())
        + (oneDate ? "" : " to " + inWords(calendar.last()))
        + (oneDate || calendar.weekdays().equals(Weekdays.ALL)
            ? ""
            : ", " + calendar.weekdays().inWords())
        + (calendar.except().isEmpty() ? "" : ", except " + some(calendar.except()))
        + (calendar.also().isEmpty() ? "" : ", and also " + some(calendar.also()));
  }

  private static String some(List<LocalDate> dates) {
    return dates.size() > DATES_NAMED
        ? dates.size() + " dates"
        : Figures.listed(dates.stream().map(Term::inWords).toList());
  }

  boolean isEmpty() {
    return dates.isEmpty();
  }

  public LocalDate first() {
    return dates.get(0);
  }

  public LocalDate last() {
    return dates.get(dates.size() - 1);
  }

  boolean includes(LocalDate date) {
    return Collections.binarySearch(dates, date) >= 0;
  }

  /** The days of another zone that this touches. */
  Term seenFrom(ZoneId other) {
    if (other.equals(zone)) {
      return this;
    }
    SortedSet<LocalDate> touched = new TreeSet<>();
    for (LocalDate date : dates) {
      Instant start = date.atStartOfDay(zone).toInstant();
      Instant end = date.plusDays(1).atStartOfDay(zone).toInstant().minusNanos(1);
      touched.addAll(
          of(LocalDate.ofInstant(start, other), LocalDate.ofInstant(end, other), other).dates);
    }
    return new Term(List.copyOf(touched), other);
  }

  Term only(Predicate<LocalDate> kept) {
    return new Term(dates.stream().filter(kept).toList(), zone);
  }

  /** Those of its days that lie from one date to another. */
  Term within(LocalDate from, LocalDate to) {
    return only(date -> !date.isBefore(from) && !date.isAfter(to));
  }

  public LocalDate today() {
    return LocalDate.now(zone);
  }

  /** Its days from today on. */
  Term remaining() {
    return within(today(), LocalDate.MAX);
  }

  /** As a range with its usual weekdays, and the dates that break that pattern. */
  @Override
  public String toString() {
    if (isEmpty()) {
      return "no date";
    }
    Term all = of(first(), last(), zone);
    Map<DayOfWeek, Integer> lead = new EnumMap<>(DayOfWeek.class);
    all.dates.forEach(
        date -> lead.merge(date.getDayOfWeek(), includes(date) ? 1 : -1, Integer::sum));
    lead.values().removeIf(more -> more < 0);
    boolean weekly = all.dates.size() > dates.size() && !lead.isEmpty();
    Weekdays usual = weekly ? new Weekdays(lead.keySet()) : Weekdays.ALL;
    List<LocalDate> except = all.only(date -> usual.includes(date) && !includes(date)).dates;
    List<LocalDate> also = only(date -> !usual.includes(date)).dates;
    if (except.size() + also.size() > DATES_NAMED) {
      return dates.size() > DATES_NAMED
          ? "%s dates from %s to %s".formatted(dates.size(), inWords(first()), inWords(last()))
          : some(dates);
    }
    return inFull(new ScheduleDates(first(), last(), usual, except, also));
  }
}
