package offpeak.server.account;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Everyone's accounts, for administrators. */
@Path("/api/accounts")
@Tag(name = "Accounts")
public class AdministrationApi {
  record RightsChange(@Nullable Boolean administrator) {}

  @Inject Administration administration;

  @GET
  @Operation(summary = "List all accounts")
  public List<Administration.Person> list() {
    return administration.people();
  }

  @PATCH
  @Path("{id}")
  @Operation(summary = "Grant or end administrator rights")
  public void change(@RestPath long id, RightsChange change) {
    administration.setAdministrator(id, change.administrator());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Remove an account, with its sessions, tokens and links")
  public void remove(@RestPath long id) {
    administration.remove(id);
  }

  @POST
  @Path("{id}/password-reset")
  @ResponseStatus(201)
  @Operation(summary = "Make a one-time link with which the person chooses a new password")
  public Administration.ResetLink resetLink(@RestPath long id) {
    return administration.resetLink(id);
  }
}
