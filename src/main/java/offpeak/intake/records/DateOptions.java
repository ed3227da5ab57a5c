package offpeak.intake.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Limits;
import offpeak.model.Weekdays;
import org.jspecify.annotations.Nullable;

/**
 * Which of a file's dates an import takes.
 *
 * @param choice the dates to keep apart; null for a scenario of one day
 * @param weekdays the days of the week that count, also towards a scenario of one day
 */
public record DateOptions(@Nullable DateChoice choice, Weekdays weekdays) {
  public static final DateOptions ONE_DAY = new DateOptions(null, Weekdays.ALL);
  public static final DateOptions ALL = new DateOptions(DateChoice.ALL, Weekdays.ALL);

  /** The options as a user types them. */
  public static DateOptions parse(@Nullable String dates, @Nullable String weekdays) {
    Weekdays days = weekdays == null ? Weekdays.ALL : Weekdays.parse(weekdays);
    try {
      return new DateOptions(dates == null ? null : DateChoice.parse(dates), days);
    } catch (BadInputException e) {
      throw e.at("--dates");
    }
  }

  /** Whether the scenario gets dates. */
  public boolean keepApart() {
    return choice != null;
  }

  /** Whether a date could be imported, as far as the options tell. */
  public boolean admits(LocalDate date) {
    return weekdays.includes(date) && (choice == null || choice.includes(date));
  }

  /**
   * Chooses among the ascending dates of a file, and notes the choice.
   *
   * @param partial tells whether the export covers its first or its last date only in part
   */
  public List<LocalDate> choose(List<LocalDate> found, Predicate<LocalDate> partial, Notes notes) {
    DateChoice asked = choice == null ? DateChoice.ALL : choice;
    List<LocalDate> chosen = new ArrayList<>(asked.among(found, weekdays));
    if (choice == null) {
      return chosen;
    }
    List<LocalDate> ends = List.of(found.get(0), found.get(found.size() - 1));
    List<LocalDate> parts = chosen.stream().filter(ends::contains).filter(partial).toList();
    if (choice.isAll() && parts.size() < chosen.size()) {
      chosen.removeAll(parts);
      parts.forEach(
          date -> notes.warn("The export covers only a part of " + date + ", so it was left out."));
    } else {
      parts.forEach(
          date ->
              notes.warn(
                  "The export covers only a part of %s, so its other hours will look idle."
                      .formatted(date)));
    }
    Limits.requireAtMost(chosen.size(), Limits.DATES, "dates (--dates FROM..TO takes fewer)");
    notes.assumed(
        chosen.size() == 1
            ? "One date was imported: " + chosen.get(0) + "."
            : "%s from %s to %s were kept apart%s."
                .formatted(
                    Words.count(chosen.size(), "date"),
                    chosen.get(0),
                    chosen.get(chosen.size() - 1),
                    weekdays.equals(Weekdays.ALL) ? "" : ", only " + weekdays.inWords()));
    return List.copyOf(chosen);
  }
}
