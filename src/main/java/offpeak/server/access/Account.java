package offpeak.server.access;

import jakarta.persistence.Entity;
import jakarta.ws.rs.NotFoundException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A person, who signs in with a password, an OpenID Connect identity, or both. */
@Entity
public class Account extends Numbered {
  public String email;
  public String name;

  /** An administrator manages accounts and teams, and acts as an owner in every team. */
  public boolean administrator;

  public @Nullable String passwordHash;
  public @Nullable String oidcIssuer;
  public @Nullable String oidcSubject;

  public static Account of(long id) {
    return Account.<Account>findByIdOptional(id).orElseThrow(NotFoundException::new);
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
