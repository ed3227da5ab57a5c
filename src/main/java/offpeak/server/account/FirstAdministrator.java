package offpeak.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Membership;
import offpeak.server.access.Role;
import offpeak.server.access.Sessions;
import offpeak.server.access.Team;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Lets whoever can read the server's output create the administrator, once. */
@ApplicationScoped
@Transactional
class FirstAdministrator {
  private final Accounts accounts;
  private final Sessions sessions;
  private final Audit audit;

  FirstAdministrator(Accounts accounts, Sessions sessions, Audit audit) {
    this.accounts = accounts;
    this.sessions = sessions;
    this.audit = audit;
  }

  boolean isMissing() {
    return Account.count("administrator", true) == 0;
  }

  /** Earlier links stay valid, because several servers may each have printed one. */
  String issueLink() {
    return "/setup/" + AccountLink.issue(null, null);
  }

  void requireLink(String secret) {
    if (AccountLink.valid(secret).filter(link -> link.accountId == null).isEmpty()
        || !isMissing()) {
      throw new NotFoundException(
          "This link was used or has expired. Until there is an administrator,"
              + " the server prints a new one at each start.");
    }
  }

  void create(
      String secret, @Nullable String name, @Nullable String email, @Nullable String password) {
    Account.lockAll();
    requireLink(secret);
    Account account = accounts.createWithPassword(name, Inputs.email(email), password);
    account.administrator = true;
    Team first = Team.find("order by id").firstResult();
    Membership.add(account.id, first.id, Role.OWNER);
    AccountLink.delete("accountId is null");
    sessions.open(account.id, null);
    audit.recordFor(account, null, "account.created", "became the first administrator");
  }
}
