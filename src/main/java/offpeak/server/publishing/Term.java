package offpeak.server.publishing;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Whole days in a time zone, the first and the last included. */
public record Term(LocalDate first, LocalDate last, ZoneId zone) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

  /** The days in a zone that hold any instant from {@code start} until just before {@code end}. */
  static Term touching(Instant start, Instant end, ZoneId zone) {
    return new Term(
        LocalDate.ofInstant(start, zone), LocalDate.ofInstant(end.minusNanos(1), zone), zone);
  }

  /** Such as {@code 28 Mar 2027}. */
  @TemplateExtension
  static String inWords(LocalDate date) {
    return DATE.format(date);
  }

  OffsetDateTime start() {
    return first.atStartOfDay(zone).toOffsetDateTime();
  }

  /** The first instant after it. */
  OffsetDateTime end() {
    return last.plusDays(1).atStartOfDay(zone).toOffsetDateTime();
  }

  /** The days of another zone that this touches. */
  Term seenFrom(ZoneId other) {
    return touching(start().toInstant(), end().toInstant(), other);
  }

  /** Those of its days that lie from one date to another, if any do. */
  Optional<Term> within(LocalDate from, LocalDate to) {
    LocalDate earliest = first.isAfter(from) ? first : from;
    LocalDate latest = last.isBefore(to) ? last : to;
    return earliest.isAfter(latest)
        ? Optional.empty()
        : Optional.of(new Term(earliest, latest, zone));
  }

  public LocalDate today() {
    return LocalDate.now(zone);
  }

  /** Its days from today on. */
  Optional<Term> remaining() {
    return within(today(), last);
  }

  @Override
  public String toString() {
    return first.equals(last) ? inWords(first) : inWords(first) + " to " + inWords(last);
  }
}
