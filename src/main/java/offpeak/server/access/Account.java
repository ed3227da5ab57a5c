package offpeak.server.access;

import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A person, who signs in with a password, an OpenID Connect identity, or both. Updates write only
 * the columns that changed, so that a rename cannot bring back an old password.
 */
@Entity
@DynamicUpdate
public class Account extends Numbered {
  public String email;
  public String name;

  /** An administrator manages accounts and teams, and acts as an owner in every team. */
  public boolean administrator;

  public @Nullable String passwordHash;
  public @Nullable String oidcIssuer;
  public @Nullable String oidcSubject;

  public static Account of(long id) {
    return Numbered.require(Account.class, id);
  }

  /** Waits for a reset that is under way, and holds off the next until the transaction ends. */
  public static Optional<Account> lock(long id) {
    return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
  }

  public void disconnectSingleSignOn() {
    oidcIssuer = null;
    oidcSubject = null;
  }

  public static Optional<Account> withEmail(String email) {
    return find("email", email).firstResultOptional();
  }

  /** Until the transaction ends, nobody else adds, changes or removes an account. */
  public static void lockAll() {
    getEntityManager()
        .createNativeQuery("lock account in share row exclusive mode")
        .executeUpdate();
  }
}
