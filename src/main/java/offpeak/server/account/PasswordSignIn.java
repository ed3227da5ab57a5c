package offpeak.server.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.Optional;
import offpeak.model.BadInputException;
import offpeak.server.access.Account;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Sessions;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Signing in with a password, and changing it. No transaction is open while bcrypt works. */
@ApplicationScoped
class PasswordSignIn {
  private final GuessLimit limit;
  private final Sessions sessions;
  private final Caller caller;
  private final Audit audit;

  PasswordSignIn(GuessLimit limit, Sessions sessions, Caller caller, Audit audit) {
    this.limit = limit;
    this.sessions = sessions;
    this.caller = caller;
    this.audit = audit;
  }

  void signIn(@Nullable String email, @Nullable String password) {
    Account account = verify(Inputs.email(email), password).orElseThrow(PasswordSignIn::wrong);
    QuarkusTransaction.joiningExisting().run(() -> open(account));
  }

  /** The password may have been replaced while it was being checked. */
  private void open(Account verified) {
    Account account =
        Account.lock(verified.id)
            .filter(now -> Objects.equals(now.passwordHash, verified.passwordHash))
            .orElseThrow(PasswordSignIn::wrong);
    sessions.open(account.id, null);
    audit.recordFor(account, null, "account.signed_in", "signed in with a password");
  }

  private static BadInputException wrong() {
    return new BadInputException("the email or the password is wrong");
  }

  /** Other browsers are signed out, in case the old password had leaked. */
  void change(@Nullable String current, @Nullable String replacement) {
    long id = caller.requireAccount();
    String hash = Passwords.hash(replacement);
    if (verify(Objects.requireNonNull(caller.requireSignedIn().email()), current).isEmpty()) {
      throw new BadInputException("the current password is wrong");
    }
    QuarkusTransaction.joiningExisting()
        .run(
            () -> {
              caller.confirmSignedIn();
              Account.of(id).passwordHash = hash;
              AccountLink.delete("accountId", id);
              sessions.closeOthers(id);
              audit.recordOutsideTeams("account.password_changed", "changed their password");
            });
  }

  private Optional<Account> verify(String email, @Nullable String password) {
    limit.spend(email);
    Optional<Account> account =
        QuarkusTransaction.joiningExisting().call(() -> Account.withEmail(email));
    if (!Passwords.matches(password, account.map(found -> found.passwordHash).orElse(null))) {
      account.ifPresent(
          found ->
              audit.recordOutsideTeams(
                  "account.password_refused", "met a wrong password for " + found.email));
      return Optional.empty();
    }
    limit.forgive(email);
    return account;
  }
}
