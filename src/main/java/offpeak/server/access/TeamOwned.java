package offpeak.server.access;

import jakarta.persistence.MappedSuperclass;

/** A row that only its team may use. {@link Caller#find} checks that. */
@MappedSuperclass
public abstract class TeamOwned extends Numbered {
  public long teamId;
}
