package offpeak.server.sharing;

import jakarta.persistence.Entity;

/** One person's bookmark. */
@Entity
public class Star extends Attached {
  public long accountId;
}
