package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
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
   */
  record Review(Term term, LocalDate date, List<Stretch> replaces, Changes changes) {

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
    Term term =
        proposal
            .term()
            .remaining()
            .filter(remaining -> proposal.decision == Publication.Decision.PENDING)
            .orElseThrow(() -> Forms.conflict("This is no longer an open proposal."));
    List<Stretch> replaces = coverage.lostTo(proposal, term);
    LocalDate date =
        FieldText.isBlank(typedDate)
            ? firstReplaced(term, replaces)
            : FieldText.date(typedDate, "date");
    if (term.within(date, date).isEmpty()) {
      throw new BadInputException("date must be one of the proposal's, " + term);
    }
    Map<String, Changes.Offer> inForce = new HashMap<>();
    for (Coverage.Part part : coverage.between(proposal.teamId, date, date)) {
      if (replaces.stream().anyMatch(lost -> lost.publication().id == part.publication().id)) {
        Changes.Offer offer = offer(part.publication());
        part.cells().forEach(cell -> inForce.put(cell, offer));
      }
    }
    return new Review(term, date, replaces, new Changes(offer(proposal), inForce));
  }

  private static LocalDate firstReplaced(Term term, List<Stretch> replaces) {
    return replaces.stream()
        .flatMap(lost -> term.within(lost.term().first(), lost.term().last()).stream())
        .map(Term::first)
        .min(Comparator.naturalOrder())
        .orElse(term.first());
  }

  private Changes.Offer offer(Publication publication) {
    return new Changes.Offer(results.network(publication.run), results.schedule(publication.run));
  }
}
