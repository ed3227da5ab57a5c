package offpeak.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.Locale;
import java.util.Optional;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Sessions;
import org.jspecify.annotations.Nullable;

/** Links with which someone chooses a new password. Offpeak sends no mail: people pass them on. */
@ApplicationScoped
@Transactional
class PasswordResets {
  private final GuessLimit limit;
  private final Sessions sessions;
  private final Audit audit;

  PasswordResets(GuessLimit limit, Sessions sessions, Audit audit) {
    this.limit = limit;
    this.sessions = sessions;
    this.audit = audit;
  }

  /** The path of a new link, which ends the account's earlier ones. */
  String issueLink(Account account) {
    AccountLink.delete("accountId", account.id);
    audit.recordOutsideTeams("account.reset_issued", "made a password link for " + account.email);
    return "/reset/" + AccountLink.issue(account.id);
  }

  Optional<String> issueLinkFor(String email) {
    return Account.withEmail(email.strip().toLowerCase(Locale.ROOT)).map(this::issueLink);
  }

  Account accountOf(String secret) {
    return AccountLink.valid(secret)
        .map(link -> link.accountId)
        .map(Account::of)
        .orElseThrow(
            () ->
                new NotFoundException(
                    "This link was used or has expired. Ask an administrator for a new one."));
  }

  void reset(String secret, @Nullable String password) {
    Account account = accountOf(secret);
    account.passwordHash = Passwords.hash(password);
    AccountLink.delete("accountId", account.id);
    limit.forgive(account.email);
    sessions.closeOthers(account.id);
    sessions.open(account.id, null);
    audit.recordFor(account, null, "account.password_reset", "chose a new password by link");
  }
}
