package offpeak.server.congestion;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.simulation.Baseline;
import offpeak.simulation.OddDates;
import org.jspecify.annotations.Nullable;

/** Each recorded date's load and congestion without discounts, and how congestion recurs. */
public record DateCalendar(List<DateLoad> dates, Recurrence recurrence) {
  private static final DateTimeFormatter SHORT = DateTimeFormatter.ofPattern("d MMM", Locale.US);
  private static final int DAYS_A_WEEK = DayOfWeek.values().length;
  private static final int SHADES = 3;

  /**
   * One date. Users and overload are summed over its slots.
   *
   * @param odd what is odd about it, in a few words
   */
  public record DateLoad(
      LocalDate date,
      long users,
      long overload,
      int overloadedCells,
      @Nullable String odd,
      @Nullable String reason) {
    public String shortName() {
      return SHORT.format(date);
    }
  }

  static DateCalendar of(Baseline baseline) {
    Map<LocalDate, OddDates.OddDate> odd =
        OddDates.of(baseline).stream().collect(Collectors.toMap(OddDates.OddDate::date, it -> it));
    List<LocalDate> dates = baseline.network().dates();
    return new DateCalendar(
        IntStream.range(0, dates.size())
            .mapToObj(day -> load(baseline, day, odd.get(dates.get(day))))
            .toList(),
        Recurrence.of(baseline));
  }

  private static DateLoad load(Baseline baseline, int day, OddDates.@Nullable OddDate odd) {
    long users = 0;
    long overload = 0;
    int cells = 0;
    for (int cell = 0; cell < baseline.network().cells().size(); cell++) {
      long before = overload;
      for (int slot = 0; slot < baseline.network().slots(); slot++) {
        users += baseline.users(day, baseline.network().node(cell, slot));
        overload += baseline.overload(day, baseline.network().node(cell, slot));
      }
      cells += overload > before ? 1 : 0;
    }
    return new DateLoad(
        baseline.network().dates().get(day),
        users,
        overload,
        cells,
        odd == null ? null : odd.kind().label(),
        odd == null ? null : odd.reason());
  }

  /** Monday to Sunday of each week that has a date, with null for a day that was not recorded. */
  public List<List<@Nullable DateLoad>> weeks() {
    List<List<@Nullable DateLoad>> weeks = new ArrayList<>();
    LocalDate monday = LocalDate.MIN;
    for (DateLoad load : dates) {
      if (!load.date.with(DayOfWeek.MONDAY).equals(monday)) {
        monday = load.date.with(DayOfWeek.MONDAY);
        weeks.add(new ArrayList<>(Collections.nCopies(DAYS_A_WEEK, null)));
      }
      weeks.get(weeks.size() - 1).set(load.date.getDayOfWeek().getValue() - 1, load);
    }
    return weeks;
  }

  /** From 0, no overload, to 3, near that of the worst date. */
  public long shade(DateLoad load) {
    long worst = dates.stream().mapToLong(DateLoad::overload).max().orElse(0);
    return worst == 0 ? 0 : (SHADES * load.overload + worst - 1) / worst;
  }

  public boolean has(String date) {
    return dates.stream().anyMatch(load -> load.date.toString().equals(date));
  }

  public List<DateLoad> oddDates() {
    return dates.stream().filter(load -> load.odd != null).toList();
  }
}
