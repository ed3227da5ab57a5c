package offpeak.server.sharing;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What someone said of a run or a comparison. It outlives their account. */
@Entity
public class Comment extends Attached {
  public @Nullable Long authorId;
  public String author;
  public String text;
  public Instant createdAt;
}
