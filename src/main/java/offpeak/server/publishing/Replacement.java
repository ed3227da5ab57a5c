package offpeak.server.publishing;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;
import offpeak.server.access.Numbered;

/** The days and the number of cells that an approval took from an earlier schedule. */
@Entity
public class Replacement extends Numbered {
  @ManyToOne public Publication publication;
  @ManyToOne public Publication replaced;
  public LocalDate firstDate;
  public LocalDate lastDate;
  public int cells;

  static void note(Publication approved, Stretch lost) {
    Replacement replacement = new Replacement();
    replacement.publication = approved;
    replacement.replaced = lost.publication();
    replacement.firstDate = lost.term().first();
    replacement.lastDate = lost.term().last();
    replacement.cells = lost.cells();
    replacement.persist();
  }

  /** The earlier schedules whose place one took. */
  static List<Stretch> madeBy(Publication later) {
    return Replacement.<Replacement>list("publication.id = ?1 order by id", later.id).stream()
        .map(replacement -> replacement.of(replacement.replaced))
        .toList();
  }

  /** The later schedules that took its place. */
  static List<Stretch> undergoneBy(Publication earlier) {
    return Replacement.<Replacement>list("replaced.id = ?1 order by id", earlier.id).stream()
        .map(replacement -> replacement.of(replacement.publication))
        .toList();
  }

  private Stretch of(Publication party) {
    return new Stretch(party, Term.of(firstDate, lastDate, replaced.zone()), cells);
  }
}
