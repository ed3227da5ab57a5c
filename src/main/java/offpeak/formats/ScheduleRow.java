package offpeak.formats;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;

/**
 * One discount, for one class in one cell, from {@code start} until just before {@code end}.
 *
 * @param percent of the list price
 * @param discount money per request
 */
public record ScheduleRow(
    String cell,
    String application,
    String contract,
    OffsetDateTime start,
    OffsetDateTime end,
    BigDecimal percent,
    BigDecimal discount,
    String currency) {

  static final List<String> COLUMNS =
      List.of(
          "cell",
          "application",
          "contract",
          "start",
          "end",
          "discount_percent",
          "discount",
          "currency");

  private static final DateTimeFormatter RFC_3339 =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx");

  /** The start in RFC 3339, with the zone's offset. */
  public String startText() {
    return RFC_3339.format(start);
  }

  public String endText() {
    return RFC_3339.format(end);
  }

  /** A text or a {@link BigDecimal} for each of the {@link #COLUMNS}. */
  List<Object> fields() {
    return List.of(
        cell, application, contract, startText(), endText(), percent, discount, currency);
  }

  /** Whether {@code next} is the same discount, and starts where this one ends, on its date. */
  boolean isContinuedBy(ScheduleRow next) {
    return end.isEqual(next.start)
        && start.toLocalDate().equals(next.start.toLocalDate())
        && equals(next.during(start, end));
  }

  ScheduleRow during(OffsetDateTime from, OffsetDateTime to) {
    return new ScheduleRow(cell, application, contract, from, to, percent, discount, currency);
  }
}
