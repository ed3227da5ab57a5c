package offpeak.server.editing.network;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's background load. */
@Path("/api/scenarios")
@Tag(name = "Editing")
public class BackgroundApi {
  record BackgroundChange(
      double percent, String application, String contract, @Nullable List<String> cells) {}

  @Inject RevisionFinder finder;
  @Inject Saves saves;

  @GET
  @Path("{id}/background")
  @Operation(
      summary = "One cell's background load, a row for each class",
      description = "With date, the rows of that date alone; without, those that hold on all.")
  public List<BackgroundRow> ofCell(
      long id,
      @RestQuery @Nullable String revision,
      @RestQuery @Nullable String cell,
      @RestQuery @Nullable String date) {
    return BackgroundRow.ofCell(
        finder.network(id, revision), RevisionFinder.named(cell, "cell"), BackgroundRow.date(date));
  }

  @PUT
  @Path("{id}/background")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Set one class's background load in one cell")
  public Saves.Saved set(
      long id,
      @RestQuery @Nullable String base,
      @RequestBodySchema(BackgroundRow.class) Fields body) {
    return saves.save(
        id,
        base,
        old -> {
          Fields row = body.only(BackgroundRow.KEYS);
          return BackgroundRow.read(row, row.texts("load")).putInto(old);
        });
  }

  @POST
  @Path("{id}/background/adjustment")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Change background load by a percentage",
      description = "application, contract and a list cells narrow the change; each is optional.")
  public Saves.Saved scale(
      long id,
      @RestQuery @Nullable String base,
      @RequestBodySchema(BackgroundChange.class) Fields body) {
    return saves.save(id, base, old -> BackgroundScaling.apply(old, body));
  }
}
