package offpeak.server.account;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.common.OidcEndpoint;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Names Offpeak to the provider when it redeems a code. */
@Singleton
@Unremovable
@OidcEndpoint(OidcEndpoint.Type.TOKEN)
class ClientAuthentication implements OidcRequestFilter {
  private final SingleSignOnProvider provider;

  ClientAuthentication(SingleSignOnProvider provider) {
    this.provider = provider;
  }

  @Override
  public Uni<Void> filter(OidcRequestFilterContext call) {
    call.request().putHeader("Authorization", provider.basicAuthorization());
    return Uni.createFrom().voidItem();
  }
}
