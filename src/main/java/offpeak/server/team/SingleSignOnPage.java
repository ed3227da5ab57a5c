package offpeak.server.team;

import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import offpeak.server.access.Csrf;
import offpeak.server.access.LocalPath;
import offpeak.server.account.SingleSignOnProvider;
import offpeak.server.web.Answers;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * Where the provider sends people back to. Quarkus has by then done the exchange and its checks.
 */
@Path(SingleSignOnProvider.PATH)
@Produces(MediaType.TEXT_HTML)
public class SingleSignOnPage {
  /** Without a provider, Quarkus would answer with a challenge that nobody can meet. */
  static class HideUnlessEnabled {
    private final SingleSignOnProvider provider;

    HideUnlessEnabled(SingleSignOnProvider provider) {
      this.provider = provider;
    }

    @ServerRequestFilter(preMatching = true)
    public Optional<Response> check(ContainerRequestContext request) {
      boolean hidden =
          !provider.enabled() && request.getUriInfo().getPath().equals(SingleSignOnProvider.PATH);
      return hidden ? Optional.of(Answers.seeOther("/sign-in")) : Optional.empty();
    }
  }

  @Inject Csrf csrf;
  @Inject OidcSession exchange;
  @Inject SingleSignOn singleSignOn;

  @GET
  @Authenticated
  public Response arrive(
      @RestQuery @Nullable String next,
      @RestQuery @Nullable String invitation,
      @RestQuery @Nullable String connect) {
    JsonWebToken token = exchange.getIdToken();
    String name = token.getClaim("name") instanceof String text ? text : null;
    SingleSignOn.Subject subject =
        new SingleSignOn.Subject(token.getIssuer(), token.getSubject(), name);
    // From here on only our own session counts, so that signing out and removal end it.
    exchange.logout().await().indefinitely();
    if (connect != null) {
      if (!csrf.acceptsLink("connect", connect)) {
        throw new ForbiddenException(
            "This request lacks a valid CSRF token. Connect single sign-on on your account's page.");
      }
      singleSignOn.connect(subject);
      return Answers.seeOther("/account?done=connected");
    }
    if (invitation != null) {
      singleSignOn.join(subject, invitation);
    } else {
      singleSignOn.signIn(subject);
    }
    return Answers.seeOther(LocalPath.of(next));
  }
}
