package offpeak.server.web;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;

/**
 * Refuses a long body before it is read. Only a route that takes a file, as a stream or an upload,
 * has the server's wider limit, since a file is never held in memory.
 */
class BodyLimit {
  /** Room for 100,000 cell ids, or the playground's largest schedule. */
  static final long MOST_BYTES = 16 << 20;

  /** A short value takes far more memory than its text, so their number is limited too. */
  static final long MOST_VALUES = 1_000_000;

  @ServerRequestFilter
  public void check(SimpleResourceInfo route, RoutingContext call) {
    if (Stream.of(route.parameterTypes())
        .anyMatch(type -> type == InputStream.class || type == FormWithFile.class)) {
      return;
    }
    String length = call.request().getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length != null && Long.parseLong(length) > MOST_BYTES) {
      throw exceeded();
    }
    // Quarkus cuts off a body of unstated length here. JSON is refused sooner, with the reason.
    call.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, MOST_BYTES + (1 << 20));
  }

  static ClientErrorException exceeded() {
    return new ClientErrorException(
        "the body is over the limit of %s MB, %s values and a depth of 1,000"
            .formatted(MOST_BYTES >> 20, Figures.whole(MOST_VALUES)),
        Response.Status.REQUEST_ENTITY_TOO_LARGE);
  }
}
