package offpeak.server.editing.network;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.congestion.CellLoad;
import offpeak.server.congestion.Congestions;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.web.Fields;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's cells. */
@Path("/api/scenarios")
@Tag(
    name = "Editing",
    description =
        "Each change saves a revision, and answers with its number and what differs. With ?base=N"
            + " it is refused with 409 unless N is still the latest revision.")
public class CellApi {
  @Schema(name = "Cell")
  record CellEdit(
      String id,
      int capacity,
      @Nullable Integer threshold,
      @Nullable Double lat,
      @Nullable Double lon,
      boolean estimated) {}

  record CellsChange(
      String change, double amount, String scope, @Nullable List<String> cells, String q) {}

  public record CellPage(List<CellLoad> cells, int page, long pages, long total) {}

  @Inject RevisionFinder finder;
  @Inject Saves saves;
  @Inject Congestions congestions;

  @GET
  @Path("{id}/cells")
  @Operation(
      summary = "The cells with their load without discounts, 50 a page",
      description = "q is a part of the id. sort is worst (default), listed, id or capacity.")
  public CellPage cells(
      long id,
      @RestQuery @Nullable String revision,
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String sort,
      UriInfo request) {
    CellSearch list =
        CellSearch.of(congestions.of(finder.revision(id, revision)), q, sort, request);
    Paging paging = list.paging();
    return new CellPage(list.cells(), paging.page(), paging.pages(), paging.total());
  }

  @POST
  @Path("{id}/cells")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Add a cell")
  public Saves.Saved addCell(
      long id, @RestQuery @Nullable String base, @RequestBodySchema(CellEdit.class) Fields body) {
    return saves.save(id, base, old -> EntryKind.CELL.save(old, null, body));
  }

  @PATCH
  @Path("{id}/cells")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change a cell; the keys that are left out stay as they are")
  public Saves.Saved changeCell(
      long id,
      @RestQuery @Nullable String cell,
      @RestQuery @Nullable String base,
      @RequestBodySchema(CellEdit.class) Fields body) {
    return saves.save(
        id, base, old -> EntryKind.CELL.save(old, RevisionFinder.named(cell, "cell"), body));
  }

  @DELETE
  @Path("{id}/cells")
  @Operation(summary = "Remove a cell; heir names the one that takes its users")
  public Saves.Saved removeCell(
      long id,
      @RestQuery @Nullable String cell,
      @RestQuery @Nullable String heir,
      @RestQuery @Nullable String base) {
    return saves.save(id, base, old -> EntryKind.CELL.remove(old, cell, heir));
  }

  @POST
  @Path("{id}/cells/adjustment")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Change many cells alike, such as by 20% more capacity",
      description =
          "change is scale_capacity (amount in percent), add_capacity or set_capacity (users), or"
              + " set_threshold_share (percent of capacity). scope is listed (default, with a list"
              + " cells), matching (with q), overloaded or all.")
  public Saves.Saved adjust(
      long id,
      @RestQuery @Nullable String base,
      @RequestBodySchema(CellsChange.class) Fields body) {
    return saves.save(id, base, old -> ManyCells.adjust(old, body));
  }
}
