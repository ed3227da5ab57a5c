package offpeak.server.importing;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Keeps the framework from reading an import's form. It would write the files to a folder before
 * anyone's role is checked, and a killed server would leave them there.
 */
@ApplicationScoped
class MultipartBypass {
  private static final Pattern PATHS = Pattern.compile("/api/(imports|scenarios/[^/]+/tables)/.*");

  private static final String TRUE_TYPE = "offpeak.multipart";

  void install(@Observes Filters filters) {
    filters.register(MultipartBypass::disguise, 1);
  }

  private static void disguise(RoutingContext call) {
    String type = call.request().getHeader(HttpHeaders.CONTENT_TYPE);
    if (type != null
        && type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)
        && PATHS.matcher(call.normalizedPath()).matches()) {
      call.put(TRUE_TYPE, type);
      call.request().headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
    }
    call.next();
  }

  /** The request's own content type, with the boundary, if its body is a form. */
  static Optional<String> formType(RoutingContext call) {
    return Optional.ofNullable(call.get(TRUE_TYPE));
  }
}
