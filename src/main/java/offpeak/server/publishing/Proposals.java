package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import offpeak.formats.ScheduleExport;
import offpeak.model.BadInputException;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunSummary;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Asks an owner to publish a run's schedule. */
@ApplicationScoped
@Transactional
class Proposals {
  /** A proposal as it is typed. Without a last date it is for one day. */
  record Proposal(
      @Nullable Long run,
      @Nullable String firstDate,
      @Nullable String lastDate,
      @Nullable String name,
      @Nullable String note) {}

  private final Caller caller;
  private final Audit audit;
  private final RunActions runs;

  Proposals(Caller caller, Audit audit, RunActions runs) {
    this.caller = caller;
    this.audit = audit;
    this.runs = runs;
  }

  /** Why a run's schedule can never be published, if it cannot. */
  static Optional<String> objection(Run run) {
    RunSummary summary = run.summary();
    return summary.passesListPrice()
        ? Optional.of(
            "this schedule cannot be published: %s; solve with method robust"
                .formatted(ScheduleExport.aboveListPrice(summary.largestPercent())))
        : Optional.empty();
  }

  Publication propose(Proposal proposal) {
    if (proposal.run == null) {
      throw new BadInputException("run must be the id of the run whose schedule is proposed");
    }
    Publication publication = new Publication();
    publication.run = runs.find(proposal.run, Permission.EDIT);
    Optional<String> objection = objection(publication.run);
    if (objection.isPresent()) {
      throw new BadInputException(objection.get());
    }
    publication.teamId = publication.run.teamId;
    setDates(publication, proposal);
    publication.name =
        FieldText.isBlank(proposal.name)
            ? publication.run.scenario().name
            : Inputs.name(proposal.name, "the schedule's name");
    publication.note = Inputs.note(proposal.note, "the note");
    publication.proposedBy = caller.name();
    publication.proposedAt = Instant.now();
    Team.lock(publication.teamId);
    requireNew(publication);
    publication.persist();
    audit.record(
        publication.teamId,
        "schedule.proposed",
        "proposed " + publication.described(),
        publication.path());
    return publication;
  }

  private static void setDates(Publication publication, Proposal proposal) {
    publication.firstDate = FieldText.date(proposal.firstDate, "the first date");
    publication.lastDate =
        FieldText.isBlank(proposal.lastDate)
            ? publication.firstDate
            : FieldText.date(proposal.lastDate, "the last date");
    ScheduleExport.requireRange(publication.firstDate, publication.lastDate);
    Term term = publication.term();
    if (term.first().isBefore(term.today())) {
      throw new BadInputException(
          "the first date, %s, has passed: it is %s in %s"
              .formatted(term.first(), term.today(), term.zone()));
    }
  }

  private static void requireNew(Publication proposed) {
    String same = "run.id = ?1 and firstDate = ?2 and lastDate = ?3 and decision = ?4";
    if (Publication.count(
            same, proposed.run.id, proposed.firstDate, proposed.lastDate, proposed.decision)
        > 0) {
      throw Forms.conflict("This run is already proposed for these dates.");
    }
  }
}
