package offpeak.server.team;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import offpeak.server.access.Numbered;
import offpeak.server.access.Role;
import org.jspecify.annotations.Nullable;

/** A one-time link that lets the person with an email address into a team. */
@Entity
class Invitation extends Numbered {
  String secretHash;
  long teamId;
  String email;

  @Enumerated(EnumType.STRING)
  Role role;

  @Nullable Long inviterId;
  Instant expiresAt;
}
