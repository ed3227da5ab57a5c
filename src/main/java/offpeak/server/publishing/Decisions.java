package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;
import offpeak.server.database.Database;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Settles proposals and ends schedules. Within a team, one decision is made at a time. */
@ApplicationScoped
@Transactional
class Decisions {
  private final Caller caller;
  private final Audit audit;
  private final Coverage coverage;
  private final Database database;
  private final ApprovalRule rule;

  Decisions(Caller caller, Audit audit, Coverage coverage, Database database, ApprovalRule rule) {
    this.rule = rule;
    this.caller = caller;
    this.audit = audit;
    this.coverage = coverage;
    this.database = database;
  }

  /**
   * Puts a proposal into force. Days that have passed stay as they were.
   *
   * @param reviewed the schedules that the owner knows it to replace; if these are not the ones, as
   *     when another approval came first, nothing happens
   */
  Publication approve(long id, Set<Long> reviewed) {
    Publication proposal = undecided(id, Permission.MANAGE);
    Term term = proposal.term().remaining();
    if (term.isEmpty()) {
      throw Forms.conflict("The dates of this proposal have passed.");
    }
    List<Ledger.Part> lost = coverage.around(proposal).lostTo(proposal, term);
    Optional<String> obstacle =
        rule.objection(proposal).or(() -> coverage.reservationAgainst(lost));
    if (obstacle.isPresent()) {
      throw Forms.conflict(obstacle.get());
    }
    Map<Long, Publication> replaced = new TreeMap<>();
    lost.forEach(part -> replaced.put(part.publication().id, part.publication()));
    if (!replaced.keySet().equals(reviewed)) {
      throw Forms.conflict(
          "Nothing was approved: this would now replace %s, which is not what the approval named. Review the changes again."
              .formatted(listed(replaced.values())));
    }
    long last = Publication.lastApproved(proposal.teamId).map(one -> one.precedence).orElse(0L);
    if (proposal.firstDate.isBefore(term.today())) {
      proposal.firstDate = term.first();
    }
    proposal.precedence = last + 1;
    decide(proposal, Publication.Decision.APPROVED);
    lost.forEach(part -> Replacement.note(proposal, part.counted()));
    String instead = lost.isEmpty() ? "" : ", in the place of " + listed(replaced.values());
    record(proposal, "published", "published", instead);
    return proposal;
  }

  Publication reject(long id, @Nullable String reason) {
    Publication proposal = undecided(id, Permission.MANAGE);
    proposal.reason = Inputs.note(reason, "the reason");
    decide(proposal, Publication.Decision.REJECTED);
    record(proposal, "rejected", "rejected", "");
    return proposal;
  }

  /** Deletes a proposal that no owner has decided on. */
  void retract(long id) {
    Publication proposal = undecided(id, Permission.EDIT);
    proposal.delete();
    String summary = "took back the proposal of " + proposal.described();
    audit.record(proposal.teamId, "schedule.retracted", summary, proposal.run.path());
  }

  /** Ends a schedule as a date begins, by default today. What it replaced does not come back. */
  Publication withdraw(long id, @Nullable String from, @Nullable String reason) {
    Publication published = lock(id, Permission.MANAGE);
    LocalDate today = published.term().today();
    LocalDate date = FieldText.date(from, "the first date without it", today);
    if (date.isBefore(today)) {
      throw new BadInputException(
          "%s has passed, and what was in force stays on record; it is %s in %s"
              .formatted(date, today, published.term().zone()));
    }
    String why = Inputs.note(reason, "the reason");
    Term ending = published.term().within(date, LocalDate.MAX);
    if (published.precedence == null
        || coverage.around(published).offeredBy(published, ending).isEmpty()) {
      throw Forms.conflict("This schedule does not apply on or after " + date + ".");
    }
    published.reason = why;
    published.withdrawnFrom = date;
    published.withdrawnBy = caller.name();
    published.withdrawnAt = Instant.now();
    record(published, "withdrawn", "withdrew", " from " + Term.inWords(date));
    return published;
  }

  private Publication undecided(long id, Permission permission) {
    Publication proposal = lock(id, permission);
    if (proposal.decision != Publication.Decision.PENDING) {
      throw Forms.conflict(
          "%s has already %s this proposal."
              .formatted(proposal.decidedBy, proposal.decision.name().toLowerCase(Locale.ROOT)));
    }
    return proposal;
  }

  /** It is read only once it is held, and holding it keeps its run from being deleted. */
  private Publication lock(long id, Permission permission) {
    long team = teamOf(id, "");
    caller.require(permission, team);
    Team.lock(team);
    teamOf(id, " for update");
    return Publication.findById(id);
  }

  private long teamOf(long id, String lock) {
    return database
        .first("select team_id from publication where id = ?" + lock, row -> row.getLong(1), id)
        .orElseThrow(NotFoundException::new);
  }

  private void decide(Publication proposal, Publication.Decision decision) {
    proposal.decision = decision;
    proposal.decidedBy = caller.name();
    proposal.decidedAt = Instant.now();
  }

  private static String listed(Collection<Publication> schedules) {
    return schedules.isEmpty()
        ? "no schedule"
        : schedules.stream()
            .map(schedule -> "\"%s\" (schedule %s)".formatted(schedule.name, schedule.id))
            .collect(Collectors.joining(" and "));
  }

  private void record(Publication publication, String action, String verb, String more) {
    String summary = verb + " " + publication.described() + more;
    audit.record(publication.teamId, "schedule." + action, summary, publication.path());
  }
}
