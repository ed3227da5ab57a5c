package offpeak.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ForbiddenException;
import java.util.Optional;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Sessions;
import offpeak.server.account.Accounts;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Turns an identity at the OpenID Connect provider into a session. An identity is tied to an
 * account by an invitation or by its signed-in person, never by its email, which some providers let
 * people choose.
 */
@ApplicationScoped
@Transactional
class SingleSignOn {
  /** Whom the provider vouches for. */
  record Subject(String issuer, String id, @Nullable String name) {}

  private final Caller caller;
  private final Accounts accounts;
  private final Invitations invitations;
  private final Sessions sessions;
  private final Audit audit;

  SingleSignOn(
      Caller caller, Accounts accounts, Invitations invitations, Sessions sessions, Audit audit) {
    this.caller = caller;
    this.accounts = accounts;
    this.invitations = invitations;
    this.sessions = sessions;
    this.audit = audit;
  }

  void signIn(Subject subject) {
    Account account =
        accountOf(subject)
            .orElseThrow(
                () ->
                    new ForbiddenException(
                        "Your organisation knows you, but you have no account here. Ask a team's"
                            + " owner for an invitation, or sign in with your password and connect"
                            + " single sign-on on your account's page."));
    sessions.open(account.id, null);
    audit.recordFor(account, null, "account.signed_in", "signed in by single sign-on");
  }

  void join(Subject subject, String invitation) {
    invitations.accept(
        invitation, email -> accountOf(subject).orElseGet(() -> newAccount(subject, email)));
  }

  void connect(Subject subject) {
    caller.confirmSignedIn();
    Account account = Account.of(caller.requireAccount());
    Account.lockAll();
    if (account.oidcSubject != null || accountOf(subject).isPresent()) {
      throw Forms.conflict("This account or this identity is already connected.");
    }
    tie(account, subject);
    audit.recordOutsideTeams("account.connected", "connected single sign-on");
  }

  private Account newAccount(Subject subject, String email) {
    String name = subject.name();
    Account account = accounts.create(name == null || name.isBlank() ? email : name, email);
    tie(account, subject);
    return account;
  }

  private static void tie(Account account, Subject subject) {
    account.oidcIssuer = subject.issuer();
    account.oidcSubject = subject.id();
  }

  private static Optional<Account> accountOf(Subject subject) {
    return Account.find("oidcIssuer = ?1 and oidcSubject = ?2", subject.issuer(), subject.id())
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .firstResultOptional();
  }
}
