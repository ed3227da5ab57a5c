package offpeak.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Optional;
import offpeak.model.BadInputException;
import offpeak.server.access.Secrets;
import offpeak.server.access.Site;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The OpenID Connect provider that the settings name, if any. It is first contacted when someone
 * signs in, so the server starts, and passwords work, while the provider is down.
 */
@Named("singleSignOn")
@ApplicationScoped
public class SingleSignOnProvider implements TenantConfigResolver {
  public static final String PATH = "/sign-in/oidc";

  private final Optional<String> issuer;
  private final String clientId;
  private final Optional<String> clientSecret;
  private final Site site;

  SingleSignOnProvider(
      @ConfigProperty(name = "offpeak.oidc.url") Optional<String> issuer,
      @ConfigProperty(name = "offpeak.oidc.client.id", defaultValue = "offpeak") String clientId,
      @ConfigProperty(name = "offpeak.oidc.client.secret") Optional<String> clientSecret,
      Site site) {
    this.issuer = issuer;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
    this.site = site;
  }

  void requireSecret(@Observes StartupEvent start) {
    if (issuer.isPresent() && clientSecret.isEmpty()) {
      throw new BadInputException("OFFPEAK_OIDC_URL is set, but OFFPEAK_OIDC_CLIENT_SECRET is not");
    }
  }

  public boolean enabled() {
    return issuer.isPresent();
  }

  /** RFC 6749, 2.3.1: both parts are form-encoded first, which Quarkus leaves out. */
  String basicAuthorization() {
    String pair =
        URLEncoder.encode(clientId, UTF_8)
            + ":"
            + URLEncoder.encode(clientSecret.orElseThrow(), UTF_8);
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
    boolean applies = enabled() && request.normalizedPath().equals(PATH);
    return applies ? Uni.createFrom().item(tenant(request)) : Uni.createFrom().nullItem();
  }

  private OidcTenantConfig tenant(RoutingContext request) {
    String secret = clientSecret.orElseThrow();
    // Derived, not random, so that any server behind a proxy can finish what another began.
    String cookieKey = Secrets.hash("cookies:" + secret);
    var authentication =
        OidcTenantConfig.authServerUrl(issuer.orElseThrow())
            .tenantId("offpeak")
            .applicationType(ApplicationType.WEB_APP)
            .clientId(clientId)
            .credentials(secret)
            .tokenStateManager()
            .encryptionSecret(cookieKey)
            .end()
            .authentication()
            .scopes("email", "profile")
            // With a redirect address set, the query that names the invitation would be lost.
            .restorePathAfterRedirect()
            .pkceRequired()
            .nonceRequired()
            .stateSecret(cookieKey)
            .cookieForceSecure(site.isSecure(request))
            .forceRedirectHttpsScheme(site.isSecure(request));
    site.publicUrl().ifPresent(url -> authentication.redirectPath(url + PATH));
    return authentication.end().build();
  }
}
