package offpeak.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import offpeak.server.access.Secrets;
import org.jspecify.annotations.Nullable;

/** A one-time link that sets an account's password or, without one, makes the administrator. */
@Entity
class AccountLink extends PanacheEntityBase {
  private static final Duration LIFETIME = Duration.ofDays(1);

  @Id String secretHash;
  @Nullable Long accountId;
  @Nullable Long issuerId;
  Instant expiresAt;

  /** Stores a link, and returns its secret. */
  static String issue(@Nullable Long accountId, @Nullable Long issuerId) {
    delete("expiresAt < ?1", Instant.now());
    String secret = Secrets.create();
    AccountLink link = new AccountLink();
    link.secretHash = Secrets.hash(secret);
    link.accountId = accountId;
    link.issuerId = issuerId;
    link.expiresAt = Instant.now().plus(LIFETIME);
    link.persist();
    return secret;
  }

  /** Locks the link, so that of two who use it at once only one succeeds. */
  static Optional<AccountLink> valid(String secret) {
    return AccountLink.<AccountLink>findByIdOptional(
            Secrets.hash(secret), LockModeType.PESSIMISTIC_WRITE)
        .filter(link -> link.expiresAt.isAfter(Instant.now()));
  }
}
