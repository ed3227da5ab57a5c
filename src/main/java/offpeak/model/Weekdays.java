package offpeak.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Some days of the week, written as {@code mon-fri} or {@code sat,sun}. */
public record Weekdays(Set<DayOfWeek> days) {
  public static final Weekdays ALL = new Weekdays(EnumSet.allOf(DayOfWeek.class));
  public static final Weekdays WORKING = parse("mon-fri");
  public static final Weekdays WEEKEND = parse("sat,sun");

  public Weekdays {
    if (days.isEmpty()) {
      throw new BadInputException("weekdays: name at least one day, as in mon-fri or sat,sun");
    }
    days = Collections.unmodifiableSet(EnumSet.copyOf(days));
  }

  /** Reads days and ranges with commas between them. A range may pass Sunday. */
  public static Weekdays parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String part : text.split(",", -1)) {
      String[] ends = part.split("-|–|\\.\\.", 2);
      DayOfWeek last = day(ends[ends.length - 1]);
      for (DayOfWeek day = day(ends[0]); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return new Weekdays(days);
  }

  private static DayOfWeek day(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT);
    for (DayOfWeek day : DayOfWeek.values()) {
      if (name.length() >= 3 && day.name().startsWith(name)) {
        return day;
      }
    }
    throw new BadInputException(
        "weekdays: \"%s\" is not a day of the week; write it as in mon-fri or sat,sun"
            .formatted(text.strip()));
  }

  public boolean includes(LocalDate date) {
    return days.contains(date.getDayOfWeek());
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    return String.join(",", runs(day -> day.name().substring(0, 3).toLowerCase(Locale.ROOT), "-"));
  }

  /** Such as {@code Monday to Friday}, {@code Saturday and Sunday} or {@code every day}. */
  public String inWords() {
    if (equals(ALL)) {
      return "every day";
    }
    List<String> runs = runs(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH), " to ");
    String last = runs.remove(runs.size() - 1);
    return runs.isEmpty() ? last : String.join(", ", runs) + " and " + last;
  }

  /** Three or more days in a row become a range. */
  private List<String> runs(Function<DayOfWeek, String> name, String to) {
    List<String> runs = new ArrayList<>();
    for (int first = 1; first <= 7; first++) {
      int end = first;
      while (end <= 7 && days.contains(DayOfWeek.of(end))) {
        end++;
      }
      if (end - first >= 3) {
        runs.add(name.apply(DayOfWeek.of(first)) + to + name.apply(DayOfWeek.of(end - 1)));
        first = end;
      } else if (end > first) {
        runs.add(name.apply(DayOfWeek.of(first)));
      }
    }
    return runs;
  }
}
