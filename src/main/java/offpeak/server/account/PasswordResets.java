package offpeak.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import offpeak.server.access.Account;
import offpeak.server.access.AccountReset;
import offpeak.server.access.ApiToken;
import offpeak.server.access.Audit;
import offpeak.server.access.Sessions;
import offpeak.server.access.Team;
import org.jspecify.annotations.Nullable;

/** Links with which someone chooses a new password. Offpeak sends no mail: people pass them on. */
@ApplicationScoped
@Transactional
class PasswordResets {
  /** Whose account a link opens. */
  record Offer(String email, List<String> teams) {}

  private final GuessLimit limit;
  private final Sessions sessions;
  private final Audit audit;
  private final Event<AccountReset> accountReset;

  PasswordResets(
      GuessLimit limit, Sessions sessions, Audit audit, Event<AccountReset> accountReset) {
    this.limit = limit;
    this.sessions = sessions;
    this.audit = audit;
    this.accountReset = accountReset;
  }

  /** The path of a new link, which ends the account's earlier ones. */
  String issueLink(Account account, @Nullable Long issuerId) {
    AccountLink.delete("accountId", account.id);
    audit.recordOutsideTeams("account.reset_issued", "made a password link for " + account.email);
    return "/reset/" + AccountLink.issue(account.id, issuerId);
  }

  Optional<String> issueLinkFor(String email) {
    return Account.withEmail(email.strip().toLowerCase(Locale.ROOT))
        .map(account -> issueLink(account, null));
  }

  Offer offer(String secret) {
    Account account = accountOf(secret);
    String joined = "id in (select teamId from Membership where accountId = ?1) order by id";
    return new Offer(
        account.email,
        Team.<Team>list(joined, account.id).stream().map(team -> team.name).toList());
  }

  private static Account accountOf(String secret) {
    return AccountLink.valid(secret)
        .map(link -> link.accountId)
        .flatMap(Account::lock)
        .orElseThrow(
            () ->
                new NotFoundException(
                    "This link was used or has expired. Ask an administrator for a new one."));
  }

  /** Ends every other way in, since whoever had the account may not have been its person. */
  void reset(String secret, @Nullable String password) {
    Account account = accountOf(secret);
    account.passwordHash = Passwords.hash(password);
    account.disconnectSingleSignOn();
    ApiToken.delete("accountId", account.id);
    AccountLink.delete("accountId = ?1 or issuerId = ?1", account.id);
    accountReset.fire(new AccountReset(account.id));
    limit.forgive(account.email);
    sessions.closeOthers(account.id);
    sessions.open(account.id, null);
    audit.recordFor(
        account,
        null,
        "account.password_reset",
        "chose a new password by link, which ended their tokens, links and single sign-on");
  }
}
