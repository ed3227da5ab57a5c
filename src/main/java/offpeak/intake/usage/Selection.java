package offpeak.intake.usage;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.Moment;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.ImportReport.DayFound;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Limits;
import offpeak.model.Weekdays;

/** The days to import, and what appears on them. */
final class Selection {
  private final Survey survey;
  private final Notes notes;
  private final List<Integer> found;
  private final List<Integer> chosen;
  private final BitSet included = new BitSet();
  private final Survey.Present union = new Survey.Present(true);
  private final int people;

  /** Chooses the dates or the day asked for, all to pool, or else the one with most customers. */
  Selection(Survey survey, RecordOptions options, boolean pooled, Notes notes) {
    this.survey = survey;
    this.notes = notes;
    this.found = List.copyOf(survey.days().keySet());
    boolean several = pooled || options.dates().keepApart();
    LocalDate asked = options.day();
    this.chosen =
        asked != null
            ? List.of(require(asked))
            : several ? several(options.dates()) : List.of(busiest(options.dates()));
    long rows = 0;
    for (int day : chosen) {
      included.set(day);
      rows += customersOn(day);
      union.cells().or(on(day).cells());
      union.applications().or(on(day).applications());
    }
    if (rows == 0) {
      throw new BadInputException("the sample holds no subscriber; give a larger --sample");
    }
    Limits.requireAtMost(
        rows,
        Limits.CUSTOMER_ROWS,
        (several ? "customer-days" : "customers") + " (--sample keeps fewer)");
    this.people = (int) rows;
    if (isDated()) {
      notes.days(
          found.stream().map(day -> new DayFound(date(day).toString(), customersOn(day))).toList(),
          several ? null : date(chosen.get(0)).toString());
    }
    if (pooled && isDated()) {
      notes.assumed(
          "The records of %s were pooled: each day of each customer is a customer."
              .formatted(Words.count(chosen.size(), "day")));
    }
  }

  private boolean isDated() {
    return found.get(0) > Moment.UNDATED;
  }

  private int require(LocalDate asked) {
    return found.stream()
        .filter(day -> day == asked.toEpochDay())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there are no records on %s; the days are %s"
                        .formatted(asked, Words.some(dates(found)))));
  }

  private int busiest(DateOptions options) {
    int day = Collections.max(several(options), Comparator.comparingInt(this::customersOn));
    if (found.size() > 1 && isDated()) {
      notes.assumed(
          "Of the %s in the records, only %s was imported: it has the most customers%s (--dates all, --day)."
              .formatted(
                  Words.count(found.size(), "day"),
                  date(day),
                  options.weekdays().equals(Weekdays.ALL)
                      ? ""
                      : " of " + options.weekdays().inWords()));
    }
    return day;
  }

  private List<Integer> several(DateOptions options) {
    Coverage coverage = survey.coverage();
    DateChoice choice = options.choice();
    List<Integer> strays = choice == null ? List.of() : coverage.strays(found);
    List<Integer> covered = found.stream().filter(day -> !strays.contains(day)).toList();
    boolean dropStrays = choice != null && choice.isAll() && !strays.isEmpty();
    if (dropStrays) {
      notes.warn(
          "The export has only stray records or the ends of sessions on %s, left out: %s."
              .formatted(Words.count(strays.size(), "date"), Words.some(dates(strays))));
    }
    List<Integer> offered = dropStrays ? covered : found;
    return options.choose(dates(offered), date -> isPartial(day(date), covered), notes).stream()
        .map(Selection::day)
        .toList();
  }

  private boolean isPartial(int day, List<Integer> covered) {
    return !covered.contains(day)
        || (day == covered.get(0) && survey.coverage().startsLate(day, covered))
        || (day == covered.get(covered.size() - 1) && survey.coverage().endsEarly(day, covered));
  }

  private Survey.Present on(int day) {
    return Objects.requireNonNull(survey.days().get(day));
  }

  private int customersOn(int day) {
    return on(day).customers().cardinality();
  }

  private static List<LocalDate> dates(List<Integer> days) {
    return days.stream().map(Selection::date).toList();
  }

  static LocalDate date(int day) {
    return LocalDate.ofEpochDay(day);
  }

  private static int day(LocalDate date) {
    return (int) date.toEpochDay();
  }

  /** The chosen days since 1970, ascending. */
  List<Integer> days() {
    return chosen;
  }

  boolean includes(int day) {
    return included.get(day);
  }

  /** The number of customer-days. */
  int people() {
    return people;
  }

  BitSet cells() {
    return union.cells();
  }

  List<String> applications() {
    return union.applications().stream().mapToObj(survey.applications()::id).sorted().toList();
  }
}
