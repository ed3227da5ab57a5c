package offpeak.server.account;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import offpeak.server.access.Csrf;

/**
 * Stands before Quarkus's exchange with the provider, which starts unasked and fails in silence.
 */
@Singleton
class SingleSignOnGate {
  /** Quarkus sets it when the provider has vouched for someone. */
  private static final String EXCHANGE_COOKIE = "q_session";

  void install(@Observes Filters filters) {
    filters.register(SingleSignOnGate::check, SecurityHandlerPriorities.AUTHENTICATION + 1);
  }

  private static void check(RoutingContext call) {
    if (!call.normalizedPath().equals(SingleSignOnProvider.PATH)) {
      call.next();
      return;
    }
    String invitation = call.request().getParam("invitation");
    if (invitation != null && isStartedByAnotherSite(call.request())) {
      // Or that site could tie a visitor's identity to an account of its own choosing.
      redirect(call, "/invitations/" + URLEncoder.encode(invitation, StandardCharsets.UTF_8));
      call.response().end();
      return;
    }
    // Quarkus ends a failed exchange in several places, some of which no error handler reaches.
    call.addHeadersEndHandler(end -> explainFailure(call));
    call.next();
  }

  private static boolean isStartedByAnotherSite(HttpServerRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    return ("cross-site".equals(site) || "same-site".equals(site))
        && request.cookies().stream().noneMatch(it -> it.getName().startsWith(EXCHANGE_COOKIE));
  }

  private static void explainFailure(RoutingContext call) {
    int status = call.response().getStatusCode();
    if (status == 401 || status == 500) {
      String page = Csrf.hasSession(call) ? "/account" : "/sign-in";
      redirect(call, page + "?failed=" + failure(call).id());
    }
  }

  private static SingleSignOnFailure failure(RoutingContext call) {
    HttpServerRequest request = call.request();
    if ("access_denied".equals(request.getParam("error"))) {
      return SingleSignOnFailure.CANCELLED;
    }
    return request.getParam("state") == null
        ? SingleSignOnFailure.UNREACHABLE
        : SingleSignOnFailure.REFUSED;
  }

  private static void redirect(RoutingContext call, String path) {
    call.response().setStatusCode(303).putHeader("Location", path);
  }
}
