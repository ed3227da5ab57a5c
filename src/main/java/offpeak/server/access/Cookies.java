package offpeak.server.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offpeak's cookies. No script can read one, and no other site's form sends one. */
@ApplicationScoped
public class Cookies {
  static final String SESSION = "offpeak_session";

  /** Ties the forms of someone who is not signed in to their browser. */
  static final String VISIT = "offpeak_visit";

  private static final String LINKS = "offpeak_links";
  private static final int MOST_LINKS = 20;

  private final Site site;

  Cookies(Site site) {
    this.site = site;
  }

  static Optional<String> read(RoutingContext request, String name) {
    return Optional.ofNullable(request.request().getCookie(name))
        .map(Cookie::getValue)
        .filter(value -> !value.isEmpty());
  }

  /** The secrets of the read-only links that this browser has opened, newest first. */
  static List<String> links(RoutingContext request) {
    return read(request, LINKS).stream()
        .flatMap(value -> Arrays.stream(value.split("\\.")))
        .filter(secret -> secret.matches("[\\w-]{1,64}"))
        .limit(MOST_LINKS)
        .toList();
  }

  public void rememberLink(RoutingContext request, String secret) {
    Stream<String> secrets = Stream.concat(Stream.of(secret), links(request).stream());
    write(request, LINKS, secrets.distinct().limit(MOST_LINKS).collect(Collectors.joining(".")));
  }

  /** The cookie lasts until the browser closes, unless the caller gives it an age. */
  Cookie write(RoutingContext request, String name, String value) {
    Cookie cookie =
        Cookie.cookie(name, value)
            .setPath("/")
            .setHttpOnly(true)
            .setSameSite(CookieSameSite.LAX)
            .setSecure(site.isSecure(request));
    request.response().addCookie(cookie);
    return cookie;
  }
}
