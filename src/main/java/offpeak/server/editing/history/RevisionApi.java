package offpeak.server.editing.history;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.editing.RevisionChanges;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.RevisionJson;
import offpeak.server.editing.Saves;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's history. */
@Path("/api/scenarios")
@Tag(name = "Scenarios")
public class RevisionApi {
  public record RevisionList(List<RevisionJson> revisions, int page, long pages, long total) {}

  @Inject RevisionFinder finder;
  @Inject Saves saves;

  @GET
  @Path("{id}/revisions")
  @Operation(summary = "The revisions with what each changed, newest first and 20 a page")
  public RevisionList list(long id, UriInfo request) {
    History history = History.of(finder.revision(id, null).scenario, request);
    Paging paging = history.paging();
    return new RevisionList(history.revisions(), paging.page(), paging.pages(), paging.total());
  }

  @GET
  @Path("{id}/differences")
  @Operation(summary = "What differs between two revisions, by default the first and the latest")
  public RevisionChanges differences(
      long id, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
    return finder.changes(id, from, to);
  }

  @POST
  @Path("{id}/revisions/{number}/bring-back")
  @Operation(summary = "Save an earlier revision's content as a new revision")
  public Saves.Saved bringBack(long id, int number, @RestQuery @Nullable String base) {
    return saves.bringBack(id, base, number);
  }
}
