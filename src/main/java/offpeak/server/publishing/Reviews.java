package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offpeak.model.BadInputException;
import offpeak.server.run.Results;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** Works out what an owner sees before approving. */
@ApplicationScoped
class Reviews {
  /**
   * What a proposal changes on one of its dates.
   *
   * @param term its dates that have not passed
   * @param replaces what it takes from earlier schedules, over all those dates
   * @param obstacle why nobody can approve it as things stand
   */
  record Review(
      Term term,
      LocalDate date,
      List<Stretch> replaces,
      @Nullable String obstacle,
      Changes changes) {

    /** What an approval must name. */
    public List<Long> replacedIds() {
      return replaces.stream().map(lost -> lost.publication().id).distinct().sorted().toList();
    }

    public boolean crossesZones() {
      return replaces.stream().anyMatch(lost -> !lost.term().zone().equals(term.zone()));
    }
  }

  private final Coverage coverage;
  private final Results results;

  Reviews(Coverage coverage, Results results) {
    this.coverage = coverage;
    this.results = results;
  }

  /** Without a date, on the first that it takes from another schedule. */
  Review of(Publication proposal, @Nullable String typedDate) {
    Term term = proposal.term().remaining();
    if (term.isEmpty() || proposal.decision != Publication.Decision.PENDING) {
      throw Forms.conflict("This is no longer an open proposal.");
    }
    List<Ledger.Part> lost = coverage.around(proposal).lostTo(proposal, term);
    LocalDate date =
        FieldText.isBlank(typedDate)
            ? firstReplaced(term, lost)
            : FieldText.date(typedDate, "date");
    if (!term.includes(date)) {
      throw new BadInputException("date must be one of the proposal's, " + term);
    }
    Map<Long, Changes.Offer> offers = new HashMap<>();
    Map<String, Changes.Offer> inForce = new HashMap<>();
    for (Ledger.Part part : lost) {
      if (part.term().includes(date)) {
        Publication earlier = part.publication();
        Changes.Offer offer = offers.computeIfAbsent(earlier.id, id -> offer(earlier));
        part.cells().stream().forEach(cell -> inForce.put(offer.cells().id(cell), offer));
      }
    }
    return new Review(
        term,
        date,
        Stretch.gathered(lost.stream().map(Ledger.Part::counted).toList()),
        coverage.reservationAgainst(lost).orElse(null),
        new Changes(offer(proposal), inForce));
  }

  Evidence evidence(Publication publication) {
    Term open = publication.term().remaining();
    boolean pending = publication.decision == Publication.Decision.PENDING && !open.isEmpty();
    return Evidence.of(publication, pending ? open : publication.term(), results);
  }

  private static LocalDate firstReplaced(Term term, List<Ledger.Part> lost) {
    Term shared = term.only(date -> lost.stream().anyMatch(part -> part.term().includes(date)));
    return (shared.isEmpty() ? term : shared).first();
  }

  private Changes.Offer offer(Publication publication) {
    return new Changes.Offer(
        results.network(publication.run),
        results.schedule(publication.run),
        coverage.layout(publication).cells());
  }
}
