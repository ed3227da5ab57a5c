package offpeak.server.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A signed-in browser. */
@Entity
class BrowserSession extends PanacheEntityBase {
  @Id String secretHash;
  long accountId;

  /** The team last switched to. */
  @Nullable Long teamId;

  Instant expiresAt;
}
