package offpeak.server.run.tariff;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import offpeak.server.access.Permission;
import offpeak.server.run.RunActions;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The groups and windows of a run's schedule. */
@Path("/api/runs")
@Tag(name = "Runs")
public class TariffApi {
  /** A name for each label that is to change; an empty one takes the name away. */
  record GroupNames(@Nullable Map<String, @Nullable String> names) {}

  @Inject RunActions actions;
  @Inject RunTariffs tariffs;

  @GET
  @Path("{id}/tariff")
  @Operation(summary = "The schedule's groups of cells, with their windows and offers, 50 a page")
  public TariffJson get(long id, UriInfo request) {
    return TariffJson.of(tariffs.words(actions.find(id, Permission.VIEW)), request);
  }

  @PATCH
  @Path("{id}/tariff")
  @Operation(summary = "Name groups, by their labels, until the schedule is published")
  public TariffJson name(long id, GroupNames body, UriInfo request) {
    return TariffJson.of(tariffs.name(id, body.names == null ? Map.of() : body.names), request);
  }
}
