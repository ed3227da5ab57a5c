package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;

/** Whether a team lets an owner approve what they proposed themselves. */
@ApplicationScoped
class ApprovalRule {
  private final Caller caller;
  private final Audit audit;

  ApprovalRule(Caller caller, Audit audit) {
    this.caller = caller;
    this.audit = audit;
  }

  boolean needsSecondApprover(long teamId) {
    return Team.<Team>findById(teamId).secondApprover;
  }

  @Transactional
  void set(boolean secondApprover) {
    Team team = Team.lock(caller.team(Permission.MANAGE));
    if (team.secondApprover != secondApprover) {
      team.secondApprover = secondApprover;
      String summary =
          secondApprover
              ? "required that someone other than its proposer approves a schedule"
              : "allowed owners to approve the schedules that they propose";
      audit.record(team.id, "schedule.rule_changed", summary, "/schedules?team=" + team.id);
    }
  }

  /** Why the caller may not approve a proposal, if it is their own. */
  Optional<String> objection(Publication proposal) {
    // The administrator's token has no account, and older proposals name their maker by name only.
    boolean own =
        proposal.proposerId == null
            ? proposal.proposedBy.equals(caller.name())
            : proposal.proposerId.equals(caller.accountId());
    return own && needsSecondApprover(proposal.teamId)
        ? Optional.of(
            "You proposed this schedule, and the team requires another owner to approve it.")
        : Optional.empty();
  }
}
