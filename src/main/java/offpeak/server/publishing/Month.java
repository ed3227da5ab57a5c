package offpeak.server.publishing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What applies on each date of a month, in weeks from Monday. */
record Month(YearMonth month, List<List<Date>> weeks, List<Mark> legend) {
  private static final DateTimeFormatter TITLE =
      DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);
  private static final int COLOURS = 6;
  private static final int WEEK = 7;

  /** A date of one of its weeks, which may lie in the month before or after. */
  record Date(LocalDate date, boolean inMonth, List<Mark> marks) {}

  /** A schedule with its colour in this month. */
  record Mark(Publication publication, int colour) {}

  /** Takes what is in force from the first of a month to its last. */
  static Month of(InForce inForce) {
    YearMonth month = YearMonth.from(inForce.first());
    List<Mark> legend = new ArrayList<>();
    inForce.publications().forEach(one -> legend.add(new Mark(one, legend.size() % COLOURS)));
    List<List<Date>> weeks = new ArrayList<>();
    for (LocalDate monday = inForce.first().with(DayOfWeek.MONDAY);
        !monday.isAfter(inForce.last());
        monday = monday.plusDays(WEEK)) {
      weeks.add(
          monday
              .datesUntil(monday.plusDays(WEEK))
              .map(
                  date ->
                      new Date(date, YearMonth.from(date).equals(month), on(date, inForce, legend)))
              .toList());
    }
    return new Month(month, weeks, legend);
  }

  private static List<Mark> on(LocalDate date, InForce inForce, List<Mark> legend) {
    List<Publication> applying =
        inForce.parts().stream()
            .filter(part -> part.term().includes(date))
            .map(Ledger.Part::publication)
            .toList();
    return legend.stream().filter(mark -> applying.contains(mark.publication)).toList();
  }

  public String title() {
    return TITLE.format(month);
  }

  public LocalDate previous() {
    return month.minusMonths(1).atDay(1);
  }

  public LocalDate next() {
    return month.plusMonths(1).atDay(1);
  }
}
