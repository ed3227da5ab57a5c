package offpeak.pilot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Weekdays;

/**
 * The dates that stand for the time before a pilot, and those that count as during it.
 *
 * @param warnings about dates that are missing or left out
 */
record PilotDates(List<LocalDate> before, List<LocalDate> during, List<String> warnings) {
  /** Older dates say little of today's load. */
  private static final int MOST_BEFORE = 84;

  /** Takes the dates on which the discounts ran, and the days of the week among them. */
  static PilotDates of(Network earlier, Network later, DateChoice ran, Weekdays weekdays) {
    List<LocalDate> recorded = recorded(earlier);
    if (!later.hasDates()) {
      throw new BadInputException("the pilot's loads have no dates; import them with --dates all");
    }
    List<String> warnings = new ArrayList<>();
    List<LocalDate> during = new ArrayList<>(later.dates());
    leaveOut(
        during,
        date -> !ran.includes(date) || !weekdays.includes(date),
        "the discounts did not run then",
        warnings);
    // An export often reaches back before the start. A record may also hold the pilot itself.
    if (ran.isAll() && !recorded.containsAll(during)) {
      leaveOut(during, recorded::contains, "the earlier records hold them too", warnings);
    }
    if (during.isEmpty()) {
      throw new BadInputException(
          "the loads are of %s to %s, and the discounts ran on none of those dates"
              .formatted(later.dates().get(0), later.dates().get(later.dates().size() - 1)));
    }
    List<LocalDate> before =
        recorded.stream()
            .filter(date -> !during.contains(date) && (ran.isAll() || !ran.includes(date)))
            .toList();
    if (before.isEmpty()) {
      throw new BadInputException(
          "these are the dates that the schedule was planned on; the loads must be of dates with discounts");
    }
    List<LocalDate> missing = missing(during, before, ran, weekdays);
    if (!missing.isEmpty()) {
      warnings.add("There are no loads for %s.".formatted(listed(missing)));
    }
    return new PilotDates(latest(before), List.copyOf(during), warnings);
  }

  static List<LocalDate> recorded(Network network) {
    if (!network.hasDates()) {
      throw new BadInputException(
          "a pilot needs a scenario with dates, and this one has a single day; import it with all its dates");
    }
    return network.dates();
  }

  static List<LocalDate> latest(List<LocalDate> dates) {
    return dates.subList(Math.max(0, dates.size() - MOST_BEFORE), dates.size());
  }

  private static void leaveOut(
      List<LocalDate> dates, Predicate<LocalDate> which, String reason, List<String> warnings) {
    List<LocalDate> gone = dates.stream().filter(which).toList();
    if (dates.removeAll(gone)) {
      warnings.add("Left out, because %s: %s.".formatted(reason, listed(gone)));
    }
  }

  /** The gaps among the dates. Weekends are no gap in records that never hold one. */
  private static List<LocalDate> missing(
      List<LocalDate> during, List<LocalDate> before, DateChoice ran, Weekdays weekdays) {
    boolean weekends = before.stream().anyMatch(Weekdays.WEEKEND::includes);
    return during
        .get(0)
        .datesUntil(during.get(during.size() - 1))
        .filter(date -> ran.includes(date) && weekdays.includes(date) && !during.contains(date))
        .filter(date -> weekends || !Weekdays.WEEKEND.includes(date))
        .toList();
  }

  static String listed(List<LocalDate> dates) {
    return PilotWords.some(dates.stream().map(LocalDate::toString).toList());
  }
}
