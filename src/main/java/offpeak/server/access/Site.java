package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The address under which people reach this server, perhaps through a proxy. */
@ApplicationScoped
public class Site {
  private final Optional<String> publicUrl;

  Site(@ConfigProperty(name = "offpeak.public.url") Optional<String> publicUrl) {
    this.publicUrl = publicUrl.map(url -> url.strip().replaceFirst("/+$", ""));
  }

  public Optional<String> publicUrl() {
    return publicUrl;
  }

  /** A whole address, to hand to someone else. */
  public String url(RoutingContext request, String path) {
    String scheme = isSecure(request) ? "https://" : "http://";
    return publicUrl.orElseGet(() -> scheme + request.request().authority()) + path;
  }

  /** A caller who forges the proxy's header only makes their own cookies stricter. */
  public boolean isSecure(RoutingContext request) {
    return "https".equals(request.request().scheme())
        || "https".equalsIgnoreCase(request.request().getHeader("X-Forwarded-Proto"))
        || publicUrl.filter(url -> url.startsWith("https:")).isPresent();
  }
}
