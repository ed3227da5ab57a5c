package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ForbiddenException;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Refuses a change that another site could have asked a browser for. */
class CsrfFilter {
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  @ServerRequestFilter
  @WithFormRead
  public void check(ResteasyReactiveContainerRequestContext call, RoutingContext request) {
    // A browser never adds a bearer token by itself.
    if (READING.contains(call.getMethod()) || Credentials.of(request).byToken()) {
      return;
    }
    String header = call.getHeaderString(Csrf.HEADER);
    if (!Csrf.accepts(request, header != null ? header : formField(call))) {
      throw new ForbiddenException(
          "This request lacks a valid CSRF token. Go back, reload the page and try again.");
    }
  }

  private static String formField(ResteasyReactiveContainerRequestContext call) {
    var context = (ResteasyReactiveRequestContext) call.getServerRequestContext();
    return context.getFormParameter(Csrf.FIELD, true, false) instanceof String token ? token : "";
  }
}
