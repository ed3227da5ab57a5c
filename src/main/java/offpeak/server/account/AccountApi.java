package offpeak.server.account;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Identity;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The caller's own account. */
@Path("/api/me")
@Tag(name = "Accounts")
public class AccountApi {
  record NameChange(@Nullable String name) {}

  record PasswordChange(@Nullable String currentPassword, @Nullable String newPassword) {}

  record TokenRequest(@Nullable String name, @Nullable String expiresInDays) {}

  @Inject Caller caller;
  @Inject Accounts accounts;
  @Inject PasswordSignIn passwords;
  @Inject PersonalTokens tokens;

  @GET
  @Operation(summary = "Who the caller is, with their teams and roles")
  public Identity me() {
    return caller.requireSignedIn();
  }

  @PATCH
  @Operation(summary = "Change the caller's name")
  public void rename(NameChange change) {
    accounts.rename(change.name());
  }

  @PUT
  @Path("password")
  @Operation(summary = "Change the caller's password, and sign other browsers out")
  public void changePassword(PasswordChange change) {
    passwords.change(change.currentPassword(), change.newPassword());
  }

  @GET
  @Path("tokens")
  @Operation(summary = "List the caller's API tokens, without their secrets")
  public List<PersonalTokens.Token> tokens() {
    return tokens.list();
  }

  @POST
  @Path("tokens")
  @ResponseStatus(201)
  @Operation(summary = "Create an API token; only this answer holds its secret")
  public PersonalTokens.NewToken createToken(TokenRequest request) {
    return tokens.create(request.name(), request.expiresInDays());
  }

  @DELETE
  @Path("tokens/{id}")
  @Operation(summary = "Revoke an API token")
  public void revokeToken(@RestPath long id) {
    tokens.revoke(id);
  }
}
