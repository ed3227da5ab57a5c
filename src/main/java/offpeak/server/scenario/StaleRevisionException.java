package offpeak.server.scenario;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;

/** Someone else has saved since the revision that a change was made to. Nothing was saved. */
public final class StaleRevisionException extends ClientErrorException {
  private static final long serialVersionUID = 1;

  StaleRevisionException(int base, Revision latest) {
    super(
        "this change was made to revision %s, but the latest is revision %s, saved by %s; nothing was saved"
            .formatted(base, latest.number, latest.author),
        Response.Status.CONFLICT);
  }
}
