package offpeak.server.account;

import jakarta.persistence.Entity;
import java.time.Instant;
import offpeak.server.access.Numbered;

/** A try at a password that has not proved right. */
@Entity
class PasswordGuess extends Numbered {
  /** Hashed, because people sometimes type their password into the wrong field. */
  String emailHash;

  String address;
  Instant madeAt;
}
