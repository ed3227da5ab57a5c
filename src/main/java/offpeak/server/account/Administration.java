package offpeak.server.account;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Membership;
import offpeak.server.access.RightsLost;
import offpeak.server.access.Role;
import offpeak.server.access.Site;
import offpeak.server.access.Team;
import offpeak.server.access.TeamRole;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** What administrators do to other people's accounts. */
@ApplicationScoped
@Transactional
class Administration {
  record Person(long id, String name, String email, boolean administrator, List<TeamRole> teams) {}

  record ResetLink(String email, String url) {}

  private final Caller caller;
  private final Audit audit;
  private final PasswordResets resets;
  private final Site site;
  private final RoutingContext request;
  private final Event<RightsLost> rightsLost;

  Administration(
      Caller caller,
      Audit audit,
      PasswordResets resets,
      Site site,
      RoutingContext request,
      Event<RightsLost> rightsLost) {
    this.caller = caller;
    this.audit = audit;
    this.resets = resets;
    this.site = site;
    this.request = request;
    this.rightsLost = rightsLost;
  }

  List<Person> people() {
    caller.requireAdministrator();
    Map<Long, String> teamNames =
        Team.<Team>listAll().stream().collect(Collectors.toMap(team -> team.id, team -> team.name));
    Map<Long, List<TeamRole>> teams = new HashMap<>();
    for (Membership member : Membership.<Membership>list("order by teamId")) {
      TeamRole role =
          new TeamRole(member.teamId, teamNames.getOrDefault(member.teamId, ""), member.role);
      teams.computeIfAbsent(member.accountId, id -> new ArrayList<>()).add(role);
    }
    return Account.<Account>list("order by lower(name), id").stream()
        .map(
            a ->
                new Person(
                    a.id, a.name, a.email, a.administrator, teams.getOrDefault(a.id, List.of())))
        .toList();
  }

  ResetLink resetLink(long id) {
    caller.requireAdministrator();
    caller.confirmSignedIn();
    Account account = Account.of(id);
    return new ResetLink(
        account.email, site.url(request, resets.issueLink(account, caller.accountId())));
  }

  void setAdministrator(long id, @Nullable Boolean administrator) {
    Account account = lock(id);
    if (administrator == null) {
      throw new BadInputException("administrator must be true or false");
    }
    if (!administrator) {
      requireAnotherAdministrator(account);
      AccountLink.delete("issuerId", id);
      for (Team team : Team.<Team>listAll()) {
        Role own = Membership.of(id, team.id).map(member -> member.role).orElse(null);
        rightsLost.fire(new RightsLost(team.id, id, own));
      }
    }
    account.administrator = administrator;
    String change = administrator ? "made %s an administrator" : "ended %s's administrator rights";
    audit.recordOutsideTeams("account.changed", change.formatted(account.email));
  }

  /** Sessions, tokens and links go with the account. What the person made stays with the teams. */
  void remove(long id) {
    Account account = lock(id);
    requireAnotherAdministrator(account);
    audit.recordOutsideTeams("account.removed", "removed the account of " + account.email);
    account.delete();
  }

  private Account lock(long id) {
    caller.requireAdministrator();
    caller.confirmSignedIn();
    Account.lockAll();
    return Account.of(id);
  }

  private static void requireAnotherAdministrator(Account account) {
    if (account.administrator && Account.count("administrator", true) == 1) {
      throw Forms.conflict(account.name + " is the only administrator. Appoint another first.");
    }
  }
}
