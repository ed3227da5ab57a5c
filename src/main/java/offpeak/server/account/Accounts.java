package offpeak.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Sessions;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Creates accounts for the ways in, and shows and changes the caller's own. */
@ApplicationScoped
@Transactional
public class Accounts {
  /** The ways in which someone can sign in. */
  record SignInWays(boolean password, @Nullable String issuer, @Nullable String subject) {}

  private final Caller caller;
  private final Audit audit;
  private final Sessions sessions;

  Accounts(Caller caller, Audit audit, Sessions sessions) {
    this.caller = caller;
    this.audit = audit;
    this.sessions = sessions;
  }

  public Account createWithPassword(
      @Nullable String name, String email, @Nullable String password) {
    String hash = Passwords.hash(password);
    Account account = create(name, email);
    account.passwordHash = hash;
    return account;
  }

  /** An account that nobody can sign in to yet. */
  public Account create(@Nullable String name, String email) {
    Account account = new Account();
    account.name = Inputs.name(name, "name");
    account.email = email;
    Account.lockAll();
    if (Account.withEmail(email).isPresent()) {
      throw Forms.conflict("There is already an account for " + email + ". Sign in to it first.");
    }
    account.persist();
    return account;
  }

  SignInWays signInWays() {
    Long id = caller.requireSignedIn().id();
    if (id == null) {
      return new SignInWays(false, null, null);
    }
    Account account = Account.of(id);
    return new SignInWays(account.passwordHash != null, account.oidcIssuer, account.oidcSubject);
  }

  /** Other browsers are signed out, as they may have come in that way. */
  void disconnectSingleSignOn() {
    caller.confirmSignedIn();
    Account account = Account.of(caller.requireAccount());
    if (account.oidcSubject == null) {
      return;
    }
    if (account.passwordHash == null) {
      throw Forms.conflict(
          "Single sign-on is your only way in. Ask an administrator for a password link.");
    }
    account.disconnectSingleSignOn();
    sessions.closeOthers(account.id);
    audit.recordOutsideTeams("account.disconnected", "disconnected single sign-on");
  }

  void rename(@Nullable String name) {
    Account account = Account.of(caller.requireAccount());
    account.name = Inputs.name(name, "name");
    audit.recordOutsideTeams("account.renamed", "changed their name to " + account.name);
  }
}
