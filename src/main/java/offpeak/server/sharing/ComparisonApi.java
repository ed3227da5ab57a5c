package offpeak.server.sharing;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import offpeak.model.BadInputException;
import offpeak.server.access.Permission;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Saves comparisons under a name. */
@Path("/api/comparisons")
@Tag(name = "Sharing")
public class ComparisonApi {
  private static final int PAGE_SIZE = 50;

  record NewComparison(@Nullable String name, @Nullable List<Long> runs, @Nullable String view) {}

  /** What is left out stays as it is. */
  record ComparisonChange(@Nullable String name, @Nullable String view) {}

  record SavedComparison(
      long id, String name, List<Long> runs, String view, String createdBy, Instant createdAt) {
    static SavedComparison of(Comparison saved) {
      return new SavedComparison(
          saved.id, saved.name, saved.runs, saved.view, saved.createdBy, saved.createdAt);
    }
  }

  record ComparisonList(List<SavedComparison> comparisons, int page, long pages, long total) {}

  @Inject Comparisons comparisons;

  @GET
  @Operation(summary = "The team's saved comparisons, newest first and 50 a page")
  public ComparisonList list(UriInfo request) {
    Paging paging = Paging.of(request, PAGE_SIZE, comparisons.count());
    List<SavedComparison> page =
        comparisons.list(paging).stream().map(SavedComparison::of).toList();
    return new ComparisonList(page, paging.page(), paging.pages(), paging.total());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Save a comparison; view is the rest of its page's query")
  public SavedComparison save(NewComparison wanted) {
    if (wanted.runs == null || wanted.runs.stream().anyMatch(Objects::isNull)) {
      throw new BadInputException("runs must be a list of run ids");
    }
    return SavedComparison.of(comparisons.save(wanted.runs, wanted.name, wanted.view));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A saved comparison")
  public SavedComparison get(long id) {
    return SavedComparison.of(comparisons.find(id, Permission.VIEW));
  }

  @PATCH
  @Path("{id}")
  @Operation(summary = "Change a saved comparison's name or view")
  public SavedComparison change(long id, ComparisonChange change) {
    return SavedComparison.of(comparisons.change(id, change.name, change.view));
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a saved comparison with its comments and links, but not its runs")
  public void delete(long id) {
    comparisons.delete(id);
  }
}
