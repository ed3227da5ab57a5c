package offpeak.server.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/**
 * The first stop of every request, Quarkus's own routes included. Whatever is not listed here as
 * open needs a session or a token, so a new route is closed before anyone has thought about it.
 */
@ApplicationScoped
class Guard {
  private static final Logger LOG = Logger.getLogger(Guard.class);

  /** Served without a look at the database. */
  private static final Pattern FILES_AND_HEALTH =
      Pattern.compile("/(static|webjars|_static)/.*|/favicon\\.ico|/q/health(/.*)?");

  /** The ways in. Each checks a secret of its own. */
  private static final Pattern WAYS_IN =
      Pattern.compile("/sign-in(/oidc)?|/(setup|reset|invitations|shared)/[^/]+");

  private static final Pattern MANUAL = Pattern.compile("/help(/[^/]+)?");

  /** Where the holder of a read-only link may ask; the route checks that the link covers it. */
  private static final Pattern LINKED =
      Pattern.compile(
          "/runs/\\d+(/.*)?|/api/runs/\\d+/(views|upgrades)(/.*)?"
              + "|(/api)?/(compare|studies/\\d+)(/.*)?");

  private final Authenticator authenticator;
  private final Site site;

  Guard(Authenticator authenticator, Site site) {
    this.authenticator = authenticator;
    this.site = site;
  }

  void install(@Observes Filters filters) {
    filters.register(this::check, SecurityHandlerPriorities.CORS + 1);
  }

  private void check(RoutingContext request) {
    SecurityHeaders.addTo(request, site.isSecure(request));
    String path = request.normalizedPath();
    if (FILES_AND_HEALTH.matcher(path).matches()) {
      request.next();
      return;
    }
    SecurityHeaders.forbidCachingByDefault(request);
    Optional<String> token = Authenticator.bearerToken(request);
    // Metrics matter most when the database is away.
    if (path.equals("/q/metrics") && token.filter(authenticator::isAdminToken).isPresent()) {
      request.next();
      return;
    }
    Optional<String> session = Cookies.read(request, Cookies.SESSION);
    List<String> links = Cookies.links(request);
    if (token.isEmpty() && session.isEmpty() && links.isEmpty()) {
      admit(request, Credentials.NONE);
      return;
    }
    request
        .vertx()
        .executeBlocking(() -> authenticator.identify(token, session, links), false)
        .onSuccess(credentials -> admit(request, credentials))
        .onFailure(failure -> unavailable(request, failure));
  }

  private static void admit(RoutingContext request, Credentials credentials) {
    credentials.attachTo(request);
    String path = request.normalizedPath();
    if (credentials.identity() == null && !isOpenTo(credentials, request)) {
      Refusal.signInFirst(request).send(request);
    } else if (path.equals("/") && !mayView(credentials)) {
      Refusal.redirect(credentials.home().isPresent() ? "/schedules" : "/account").send(request);
    } else {
      if (Refusal.isApi(path)) {
        readCurlDataAsJson(request);
      }
      request.next();
    }
  }

  private static boolean isOpenTo(Credentials stranger, RoutingContext request) {
    String path = request.normalizedPath();
    HttpMethod method = request.request().method();
    boolean reads = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
    return WAYS_IN.matcher(path).matches()
        || (reads && MANUAL.matcher(path).matches())
        || (reads && !stranger.linked().runs().isEmpty() && LINKED.matcher(path).matches());
  }

  private static boolean mayView(Credentials credentials) {
    return credentials.home().filter(team -> team.role().allows(Permission.VIEW)).isPresent();
  }

  /** {@code curl -d} calls any body a form, and the search for a form's token would consume it. */
  private static void readCurlDataAsJson(RoutingContext request) {
    String type = request.request().getHeader("Content-Type");
    if (type != null && type.startsWith(MediaType.APPLICATION_FORM_URLENCODED)) {
      request.request().headers().set("Content-Type", MediaType.APPLICATION_JSON);
    }
  }

  private static void unavailable(RoutingContext request, Throwable failure) {
    LOG.warnf("A caller could not be identified: %s", failure.toString());
    Refusal.databaseAway(request).send(request);
  }
}
