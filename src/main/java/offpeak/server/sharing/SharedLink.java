package offpeak.server.sharing;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Shows a run, a comparison or a study to whoever knows its secret, of which only the hash is kept.
 */
@Entity
public class SharedLink extends Attached {
  public long teamId;
  public String secretHash;

  /** Whom it is for; it may be empty. */
  public String label;

  public @Nullable Long creatorId;
  public String createdBy;
  public Instant createdAt;
  public @Nullable Instant expiresAt;

  /** When it was last opened. */
  public @Nullable Instant openedAt;
}
