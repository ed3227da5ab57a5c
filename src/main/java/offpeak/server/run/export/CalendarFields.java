package offpeak.server.run.export;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.ScheduleDates;
import offpeak.model.BadInputException;
import offpeak.model.Weekdays;
import offpeak.server.run.Run;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** The weekdays and the odd dates of an export or a proposal, as they were typed. */
public record CalendarFields(String weekdays, String except, String also) {
  /** One checkbox. */
  public record Box(String value, String label, boolean ticked) {}

  /** Without weekdays, it has those that the run was planned for. */
  public static CalendarFields of(
      Run run, @Nullable String weekdays, @Nullable String except, @Nullable String also) {
    return new CalendarFields(
        weekdays == null ? run.settings().weekdays().toString() : weekdays.strip(),
        FieldText.text(except),
        FieldText.text(also));
  }

  /**
   * The values of the field {@code weekdays} as one text; null if it was not sent. A form sends an
   * empty value too, so that ticking no box is not taken for leaving the choice to the run.
   */
  public static @Nullable String ticked(List<String> values) {
    return values.isEmpty()
        ? null
        : values.stream().filter(day -> !day.isBlank()).collect(Collectors.joining(","));
  }

  public ScheduleDates between(LocalDate first, LocalDate last) {
    if (weekdays.isEmpty()) {
      throw new BadInputException("weekdays must name at least one day").about("weekdays");
    }
    return new ScheduleDates(
        first,
        last,
        Weekdays.parse(weekdays),
        ScheduleDates.list(except, "except"),
        ScheduleDates.list(also, "also"));
  }

  public List<Box> boxes() {
    Set<DayOfWeek> ticked = tickedDays();
    return Stream.of(DayOfWeek.values())
        .map(
            day -> {
              String label = day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
              return new Box(label.toLowerCase(Locale.ROOT), label, ticked.contains(day));
            })
        .toList();
  }

  private Set<DayOfWeek> tickedDays() {
    try {
      return Weekdays.parse(weekdays).days();
    } catch (BadInputException refusedElsewhere) {
      return Set.of();
    }
  }
}
