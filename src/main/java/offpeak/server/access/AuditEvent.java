package offpeak.server.access;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One line of the audit log. Without a team it is about an account. */
@Entity
public class AuditEvent extends Numbered {
  public @Nullable Long teamId;
  public @Nullable Long accountId;
  public String actor;
  public String action;
  public String summary;
  public @Nullable String path;
  public Instant happenedAt;
}
