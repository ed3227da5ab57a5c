package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Optional;

/**
 * The token that shows that a request comes from one of our pages. It is derived from a cookie that
 * no other site can read, so it needs no storage and every server accepts it.
 */
@Named("csrf")
@RequestScoped
public class Csrf {
  static final String FIELD = "csrf_token";
  static final String HEADER = "X-CSRF-Token";

  private final RoutingContext request;
  private final Cookies cookies;

  Csrf(RoutingContext request, Cookies cookies) {
    this.request = request;
    this.cookies = cookies;
  }

  public String token() {
    return derive(secretOf(request).orElseGet(this::startVisit));
  }

  /** For a link that acts. Addresses get logged, so it is good for nothing but its purpose. */
  public String linkToken(String purpose) {
    return Secrets.hash(purpose + ":" + token());
  }

  public boolean acceptsLink(String purpose, String token) {
    return hasSession(request) && Secrets.same(linkToken(purpose), token);
  }

  public static boolean hasSession(RoutingContext request) {
    return Credentials.of(request).session() != null;
  }

  static boolean accepts(RoutingContext request, String token) {
    return secretOf(request).filter(secret -> Secrets.same(derive(secret), token)).isPresent();
  }

  private static Optional<String> secretOf(RoutingContext request) {
    return Optional.ofNullable(Credentials.of(request).session())
        .or(() -> Cookies.read(request, Cookies.VISIT));
  }

  private static String derive(String secret) {
    return Secrets.hash("csrf:" + secret);
  }

  private String startVisit() {
    return cookies.write(request, Cookies.VISIT, Secrets.create()).getValue();
  }
}
