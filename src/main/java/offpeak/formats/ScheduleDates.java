package offpeak.formats;

import java.time.LocalDate;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Weekdays;
import org.jspecify.annotations.Nullable;

/**
 * The dates on which a schedule applies: some weekdays from a first date to a last, both included.
 * Listed dates outside that range are dropped, so that one list of holidays serves a whole year.
 *
 * @param except dates that are left out
 * @param also dates that are taken whatever their weekday
 */
public record ScheduleDates(
    LocalDate first,
    LocalDate last,
    Weekdays weekdays,
    List<LocalDate> except,
    List<LocalDate> also) {

  public ScheduleDates {
    ScheduleExport.requireRange(first, last);
    except = within(except, first, last);
    also = within(also, first, last);
    for (LocalDate date : also) {
      if (except.contains(date)) {
        throw new BadInputException(date + " is both left out and added; choose one");
      }
    }
  }

  /** Every date of a range. */
  public static ScheduleDates of(LocalDate first, LocalDate last) {
    return new ScheduleDates(first, last, Weekdays.ALL, List.of(), List.of());
  }

  /** Reads dates and ranges with commas or spaces between them; a fault calls them {@code what}. */
  public static List<LocalDate> list(@Nullable String text, String what) {
    String entries = text == null ? "" : text.replaceAll("[,;\\s]+", " ").strip();
    try {
      DateChoice choice =
          entries.isEmpty()
              ? DateChoice.ALL
              : DateChoice.parse(entries.replaceAll(" ?\\.\\. ?", "..").replace(' ', ','));
      if (choice.isAll() && !entries.isEmpty()) {
        throw new BadInputException("list dates such as 2027-05-01,2027-12-24..2027-12-26");
      }
      return choice.listed();
    } catch (BadInputException e) {
      throw new BadInputException(what + ": " + e.getMessage(), e).about(what);
    }
  }

  private static List<LocalDate> within(List<LocalDate> dates, LocalDate first, LocalDate last) {
    return dates.stream()
        .filter(date -> !date.isBefore(first) && !date.isAfter(last))
        .distinct()
        .sorted()
        .toList();
  }

  /** Ascending. There may be none. */
  public List<LocalDate> dates() {
    return first
        .datesUntil(last.plusDays(1))
        .filter(date -> also.contains(date) || (weekdays.includes(date) && !except.contains(date)))
        .toList();
  }

  /** Such as {@code 2027-03-01 to 2027-03-31}. */
  public String range() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }

  /** Such as {@code 2027-03-01 to 2027-03-31, Monday to Friday, except 2027-03-29}. */
  @Override
  public String toString() {
    return range()
        + (weekdays.equals(Weekdays.ALL) ? "" : ", " + weekdays.inWords())
        + (except.isEmpty() ? "" : ", except " + DateChoice.of(except))
        + (also.isEmpty() ? "" : ", and also " + DateChoice.of(also));
  }
}
