package offpeak.server.importing;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The evidence of an imported scenario's capacities. */
@Path("/api/scenarios")
@Tag(name = "Imports")
public class CapacityApi {
  @Inject Scenarios scenarios;
  @Inject ImportStore store;

  @GET
  @Path("{id}/capacity")
  @Operation(
      summary = "The users and utilisation from which the import derived a cell's capacity",
      description = "cell is a real cell's id in the counters, also that of a zone's member.")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = CapacityJson.class)))
  @APIResponse(responseCode = "204", description = "The import had no utilisation of the cell")
  public Response capacity(long id, @RestQuery @Nullable String cell) {
    return store
        .evidence(scenarios.find(id, Permission.VIEW), FieldText.text(cell))
        .map(Answers::json)
        .orElseGet(() -> Response.noContent().build());
  }
}
