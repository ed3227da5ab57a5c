package offpeak.server.access;

import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.NotFoundException;

/** The people who own scenarios, runs and published schedules together. */
@Entity
public class Team extends Numbered {
  public String name;

  /** Whether a schedule must be approved by someone other than its proposer. */
  public boolean secondApprover;

  /** Holds the team until the transaction ends, so that decisions about it come one at a time. */
  public static Team lock(long id) {
    return Team.<Team>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(NotFoundException::new);
  }
}
