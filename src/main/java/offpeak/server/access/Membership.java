package offpeak.server.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Optional;

/** A person's role in a team. */
@Entity
public class Membership extends Numbered {
  public long accountId;
  public long teamId;

  @Enumerated(EnumType.STRING)
  public Role role;

  public static Optional<Membership> of(long accountId, long teamId) {
    return find("accountId = ?1 and teamId = ?2", accountId, teamId).firstResultOptional();
  }

  public static void add(long accountId, long teamId, Role role) {
    Membership membership = new Membership();
    membership.accountId = accountId;
    membership.teamId = teamId;
    membership.role = role;
    membership.persist();
  }
}
