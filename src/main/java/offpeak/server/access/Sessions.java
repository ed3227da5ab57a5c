package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Signs browsers in and out. Sessions are in the database, so all servers agree at once. */
@ApplicationScoped
@Transactional
public class Sessions {
  private static final Duration LIFETIME = Duration.ofDays(14);

  private final RoutingContext request;
  private final Cookies cookies;

  Sessions(RoutingContext request, Cookies cookies) {
    this.request = request;
    this.cookies = cookies;
  }

  /** Always with a new secret, so that one planted in the browser beforehand is worthless. */
  public void open(long accountId, @Nullable Long teamId) {
    BrowserSession.delete("expiresAt < ?1 or secretHash = ?2", Instant.now(), currentHash());
    String secret = Secrets.create();
    BrowserSession session = new BrowserSession();
    session.secretHash = Secrets.hash(secret);
    session.accountId = accountId;
    session.teamId = teamId;
    session.expiresAt = Instant.now().plus(LIFETIME);
    session.persist();
    cookies.write(request, Cookies.SESSION, secret).setMaxAge(LIFETIME.toSeconds());
  }

  public void close() {
    BrowserSession.delete("secretHash", currentHash());
    cookies.write(request, Cookies.SESSION, "").setMaxAge(0);
  }

  /** Signs a person out everywhere but in the calling browser. */
  public void closeOthers(long accountId) {
    BrowserSession.delete("accountId = ?1 and secretHash <> ?2", accountId, currentHash());
  }

  public void switchTo(long teamId) {
    BrowserSession.update("teamId = ?1 where secretHash = ?2", teamId, currentHash());
  }

  private String currentHash() {
    return Cookies.read(request, Cookies.SESSION).map(Secrets::hash).orElse("");
  }
}
