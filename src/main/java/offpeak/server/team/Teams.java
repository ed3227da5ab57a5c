package offpeak.server.team;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Membership;
import offpeak.server.access.Permission;
import offpeak.server.access.RightsLost;
import offpeak.server.access.Role;
import offpeak.server.access.Team;
import offpeak.server.access.TeamRole;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Teams and their members. */
@ApplicationScoped
@Transactional
class Teams {
  /** A member, whose id is that of their account. */
  record Member(long id, String name, String email, Role role) {}

  private final Caller caller;
  private final Audit audit;
  private final Event<RightsLost> rightsLost;

  Teams(Caller caller, Audit audit, Event<RightsLost> rightsLost) {
    this.caller = caller;
    this.audit = audit;
    this.rightsLost = rightsLost;
  }

  TeamRole create(@Nullable String name) {
    caller.requireAdministrator();
    Team team = new Team();
    team.name = freeName(name, team.id);
    team.persist();
    audit.record(team.id, "team.created", "created the team \"" + team.name + "\"", null);
    return new TeamRole(team.id, team.name, Role.OWNER);
  }

  void rename(long teamId, @Nullable String name) {
    caller.require(Permission.MANAGE, teamId);
    Team team = Team.lock(teamId);
    team.name = freeName(name, teamId);
    audit.record(teamId, "team.renamed", "renamed the team to \"" + team.name + "\"", null);
  }

  String name(long teamId) {
    caller.require(Permission.VIEW, teamId);
    return Team.<Team>findById(teamId).name;
  }

  List<Member> members(long teamId) {
    caller.require(Permission.VIEW, teamId);
    String query =
        """
        select a.id, a.name, a.email, m.role from Membership m join Account a on a.id = m.accountId
        where m.teamId = ?1 order by lower(a.name), a.id
        """;
    return Panache.getEntityManager()
        .createQuery(query, Member.class)
        .setParameter(1, teamId)
        .getResultList();
  }

  void setRole(long teamId, long accountId, @Nullable String roleKey) {
    Membership member = lockMember(teamId, accountId);
    Role role = Role.named(roleKey);
    takeRights(member, role);
    member.role = role;
    String summary = "gave %s the role %s".formatted(Account.of(accountId).name, role.key());
    audit.record(teamId, "member.changed", summary, null);
  }

  void remove(long teamId, long accountId) {
    Membership member = lockMember(teamId, accountId);
    takeRights(member, null);
    member.delete();
    audit.record(
        teamId, "member.removed", "removed " + Account.of(accountId).name + " from the team", null);
  }

  private Membership lockMember(long teamId, long accountId) {
    caller.require(Permission.MANAGE, teamId);
    Team.lock(teamId);
    return Membership.of(accountId, teamId).orElseThrow(NotFoundException::new);
  }

  /** Links that the member made go too, or they could keep one as a way back in. */
  private void takeRights(Membership member, @Nullable Role newRole) {
    RightsLost loss = new RightsLost(member.teamId, member.accountId, newRole);
    if (member.role == Role.OWNER && loss.includes(Permission.MANAGE)) {
      boolean last = Membership.count("teamId = ?1 and role = ?2", member.teamId, Role.OWNER) == 1;
      if (last && !caller.requireSignedIn().administrator()) {
        throw Forms.conflict("A team needs an owner. Make someone else an owner first.");
      }
    }
    rightsLost.fire(loss);
  }

  private static String freeName(@Nullable String typed, long teamId) {
    String name = Inputs.name(typed, "the team's name");
    if (Team.count("lower(name) = lower(?1) and id <> ?2", name, teamId) > 0) {
      throw Forms.conflict("There is already a team named \"" + name + "\".");
    }
    return name;
  }
}
