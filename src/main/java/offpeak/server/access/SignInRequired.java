package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** A route needs someone who is signed in, and the caller holds at most a read-only link. */
class SignInRequired extends RuntimeException {
  private static final long serialVersionUID = 1;

  static class Mapper {
    @ServerExceptionMapper(SignInRequired.class)
    public Response map(RoutingContext request) {
      return Refusal.signInFirst(request).toResponse();
    }
  }
}
