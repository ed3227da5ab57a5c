package offpeak.model;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A choice among dates: {@code all}, or dates and ranges such as {@code 2027-03-01..2027-03-14}
 * with commas between them. A range takes the dates that there are; a single date must be there.
 *
 * @param spans none for all dates
 */
public record DateChoice(List<Span> spans) {
  public static final DateChoice ALL = new DateChoice(List.of());

  /** Dates in a row, both ends included. */
  public record Span(LocalDate first, LocalDate last) {
    public Span {
      if (last.isBefore(first)) {
        throw new BadInputException(
            "the range %s..%s ends before it starts".formatted(first, last));
      }
    }

    boolean includes(LocalDate date) {
      return !date.isBefore(first) && !date.isAfter(last);
    }

    @Override
    public String toString() {
      return first.equals(last) ? first.toString() : first + ".." + last;
    }
  }

  public DateChoice {
    Limits.requireAtMost(spans.size(), Limits.DATES, "dates");
    spans = List.copyOf(spans);
  }

  public static DateChoice of(List<LocalDate> dates) {
    return new DateChoice(dates.stream().map(date -> new Span(date, date)).toList());
  }

  public static DateChoice parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    List<Span> spans = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      String[] ends = part.split("\\.\\.", 2);
      spans.add(new Span(date(ends[0]), date(ends[ends.length - 1])));
    }
    return new DateChoice(spans);
  }

  /** Reads one date, whose year has four digits. */
  public static LocalDate date(String text) {
    String fault = "\"%s\" is not a date such as 2027-03-01".formatted(text.strip());
    if (text.strip().length() != 10) {
      throw new BadInputException(fault);
    }
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException e) {
      throw new BadInputException(fault, e);
    }
  }

  public boolean isAll() {
    return spans.isEmpty();
  }

  public boolean includes(LocalDate date) {
    return isAll() || spans.stream().anyMatch(span -> span.includes(date));
  }

  /** Every date that the choice names, ascending; none for {@code all}. */
  public List<LocalDate> listed() {
    Set<LocalDate> dates = new TreeSet<>();
    for (Span span : spans) {
      Limits.requireAtMost(
          span.last.toEpochDay() - span.first.toEpochDay() + 1, Limits.DATES, "dates");
      span.first.datesUntil(span.last.plusDays(1)).forEach(dates::add);
    }
    Limits.requireAtMost(dates.size(), Limits.DATES, "dates");
    return List.copyOf(dates);
  }

  /** The chosen ones among ascending dates. It is bad input if none is left. */
  public List<LocalDate> among(List<LocalDate> there, Weekdays weekdays) {
    for (Span span : spans) {
      if (span.first.equals(span.last) && !there.contains(span.first)) {
        throw new BadInputException("there is no date %s; %s".formatted(span, held(there)));
      }
    }
    List<LocalDate> chosen = there.stream().filter(this::includes).toList();
    if (chosen.isEmpty()) {
      throw new BadInputException("there is no date in %s; %s".formatted(this, held(there)));
    }
    if (chosen.stream().noneMatch(weekdays::includes)) {
      throw new BadInputException("no date falls on %s; %s".formatted(weekdays, held(chosen)));
    }
    return chosen.stream().filter(weekdays::includes).toList();
  }

  private static String held(List<LocalDate> dates) {
    return switch (dates.size()) {
      case 0 -> "the scenario has one day, without a date";
      case 1 -> "the only one is " + dates.get(0);
      default -> "the dates go from %s to %s".formatted(dates.get(0), dates.get(dates.size() - 1));
    };
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    return isAll() ? "all" : spans.stream().map(Span::toString).collect(Collectors.joining(","));
  }
}
