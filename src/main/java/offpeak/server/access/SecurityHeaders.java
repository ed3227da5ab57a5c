package offpeak.server.access;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;

/** The headers that tell a browser what our pages may load, and who may embed or keep them. */
final class SecurityHeaders {
  private static final Map<String, String> ALWAYS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
              + " form-action 'self'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "X-Frame-Options",
          "DENY",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Permissions-Policy",
          "camera=(), microphone=(), geolocation=()");

  private SecurityHeaders() {}

  static void addTo(RoutingContext request, boolean secure) {
    // At the last moment, because error handlers start the headers afresh.
    request.addHeadersEndHandler(
        end -> {
          MultiMap headers = request.response().headers();
          ALWAYS.forEach(headers::set);
          if (secure) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
            headers.set("Cross-Origin-Opener-Policy", "same-origin");
          }
        });
  }

  /** So that Back shows nothing after signing out, and no proxy keeps a team's data. */
  static void forbidCachingByDefault(RoutingContext request) {
    request.addHeadersEndHandler(
        end -> {
          if (!request.response().headers().contains("Cache-Control")) {
            request.response().putHeader("Cache-Control", "no-store");
          }
        });
  }
}
