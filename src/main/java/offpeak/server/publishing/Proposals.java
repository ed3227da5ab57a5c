package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import offpeak.formats.ScheduleDates;
import offpeak.formats.ScheduleExport;
import offpeak.model.BadInputException;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunSummary;
import offpeak.server.run.export.CalendarFields;
import offpeak.server.run.tariff.RunTariffs;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Asks an owner to publish a run's schedule. */
@ApplicationScoped
@Transactional
public class Proposals {
  /**
   * A proposal as it is typed. Without a last date it is for one day.
   *
   * @param weekdays such as {@code mon-fri}; by default those that the run was planned for
   * @param except dates to leave out
   * @param also dates to take whatever their weekday
   * @param pilot by default a planned pilot's own cells; any other run covers its whole scenario
   */
  public record Proposal(
      @Nullable Long run,
      @Nullable String firstDate,
      @Nullable String lastDate,
      @Nullable String weekdays,
      @Nullable List<String> except,
      @Nullable List<String> also,
      @Nullable String name,
      @Nullable String note,
      @Nullable PilotCells pilot) {

    /** From the fields of the tag {@code calendarFields}, a name and a note. */
    public static Proposal of(long run, Fields form) {
      return new Proposal(
          run,
          form.text("first_date"),
          form.text("last_date"),
          CalendarFields.ticked(form.texts("weekdays")),
          form.texts("except"),
          form.texts("also"),
          form.text("name"),
          form.text("note"),
          null);
    }

    public CalendarFields calendar(Run of) {
      return CalendarFields.of(of, weekdays, joined(except), joined(also));
    }
  }

  private final Caller caller;
  private final Audit audit;
  private final RunActions runs;
  private final RunTariffs tariffs;
  private final PlannedPilots pilots;

  Proposals(Caller caller, Audit audit, RunActions runs, RunTariffs tariffs, PlannedPilots pilots) {
    this.caller = caller;
    this.audit = audit;
    this.runs = runs;
    this.tariffs = tariffs;
    this.pilots = pilots;
  }

  /** Why a run's schedule can never be published, if it cannot. */
  static Optional<String> objection(Run run) {
    RunSummary summary = run.summary();
    if (summary.discounts() == 0) {
      return Optional.of(
          "this schedule gives no discount, so there is nothing to publish; to end discounts,"
              + " withdraw the schedule that gives them");
    }
    return summary.passesListPrice()
        ? Optional.of(
            "this schedule cannot be published: %s; solve with method robust"
                .formatted(ScheduleExport.aboveListPrice(summary.largestPercent())))
        : Optional.empty();
  }

  public Publication propose(Proposal proposal) {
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
    publication.proposerId = caller.accountId();
    publication.proposedAt = Instant.now();
    PilotCells pilot =
        proposal.pilot != null
            ? proposal.pilot
            : pilots.of(publication.run).map(PlannedPilots.Planned::cells).orElse(null);
    if (pilot != null) {
      pilot.check(tariffs.words(publication.run).tariff());
      publication.treatedCells = pilot.treated();
      publication.controlCells = pilot.control();
    }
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
    LocalDate first = FieldText.date(proposal.firstDate, "the first date");
    LocalDate last = FieldText.date(proposal.lastDate, "the last date", first);
    ScheduleDates calendar = proposal.calendar(publication.run).between(first, last);
    publication.takeDates(calendar);
    Term term = publication.term();
    if (first.isBefore(term.today())) {
      throw new BadInputException(
          "the first date, %s, has passed: it is %s in %s"
              .formatted(first, term.today(), term.zone()));
    }
    if (term.isEmpty()) {
      throw new BadInputException(
              "no date is left of %s; choose other weekdays than %s, or other dates"
                  .formatted(calendar.range(), calendar.weekdays().inWords()))
          .about("weekdays");
    }
  }

  private static String joined(@Nullable List<String> dates) {
    return dates == null ? "" : String.join(",", dates);
  }

  private static void requireNew(Publication proposed) {
    List<Publication> open =
        Publication.list("run.id = ?1 and decision = ?2", proposed.run.id, proposed.decision);
    if (open.stream()
        .anyMatch(
            other ->
                other.term().equals(proposed.term())
                    && other.treatedCells.equals(proposed.treatedCells)
                    && other.controlCells.equals(proposed.controlCells))) {
      throw Forms.conflict("This run is already proposed for these dates.");
    }
  }
}
