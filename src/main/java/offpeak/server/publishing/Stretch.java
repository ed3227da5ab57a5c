package offpeak.server.publishing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A schedule on some days in a number of its real cells. */
record Stretch(Publication publication, Term term, int cells) {

  /** For people: the stretches of one schedule and size are one, unless they share a date. */
  static List<Stretch> gathered(List<Stretch> stretches) {
    List<Stretch> gathered = new ArrayList<>();
    for (Stretch next : stretches) {
      int at = 0;
      while (at < gathered.size() && !gathered.get(at).isContinuedBy(next)) {
        at++;
      }
      if (at == gathered.size()) {
        gathered.add(next);
      } else {
        List<LocalDate> dates = new ArrayList<>(gathered.get(at).term.dates());
        dates.addAll(next.term.dates());
        gathered.set(
            at, new Stretch(next.publication, new Term(dates, next.term.zone()), next.cells));
      }
    }
    return gathered;
  }

  private boolean isContinuedBy(Stretch next) {
    return publication.id == next.publication.id
        && cells == next.cells
        && term.last().isBefore(next.term.first());
  }
}
