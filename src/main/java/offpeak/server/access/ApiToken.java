package offpeak.server.access;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A personal token, with which a program acts as its person. */
@Entity
public class ApiToken extends Numbered {
  public String secretHash;
  public long accountId;
  public String name;
  public Instant createdAt;
  public @Nullable Instant lastUsedAt;
  public @Nullable Instant expiresAt;
}
