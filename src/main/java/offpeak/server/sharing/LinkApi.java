package offpeak.server.sharing;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import offpeak.server.access.Permission;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Read-only links for people outside the team. */
@Path("/api/links")
@Tag(name = "Sharing")
public class LinkApi {
  record LinkRequest(@Nullable String label, @Nullable String expiresInDays) {}

  @Inject Subjects subjects;
  @Inject SharedLinks links;

  @GET
  @Operation(summary = "The links that work: the team's, or those to one run, comparison or study")
  public List<SharedLinks.Link> list(@BeanParam About about) {
    return about.namesNothing() ? links.ofTeam() : links.to(subjects.find(about, Permission.EDIT));
  }

  @POST
  @ResponseStatus(201)
  @Operation(
      summary = "Make a link to a run, comparison or study; only this answer holds its address")
  public SharedLinks.NewLink create(@BeanParam About about, LinkRequest request) {
    Subject subject = subjects.find(about, Permission.EDIT);
    return links.create(subject, request.label(), request.expiresInDays());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Revoke a link, also for whoever has it open")
  public void revoke(long id) {
    links.revoke(id);
  }
}
