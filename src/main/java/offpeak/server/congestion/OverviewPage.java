package offpeak.server.congestion;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Answers;

/** A scenario's first page: its congestion before any run, and its runs. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class OverviewPage {
  private static final int WORST_CELLS = 8;

  @CheckedTemplate(basePath = "congestion")
  static class Templates {
    static native TemplateInstance overview(
        ScenarioView view, Congestion.Totals totals, List<CellLoad> worst);
  }

  private final RevisionFinder finder;
  private final Congestions congestions;

  OverviewPage(RevisionFinder finder, Congestions congestions) {
    this.finder = finder;
    this.congestions = congestions;
  }

  @GET
  public Response list() {
    return Answers.seeOther("/");
  }

  @GET
  @Path("{id}")
  public Response show(long id, UriInfo request) {
    ScenarioView view = finder.page(id, request);
    Congestion congestion = congestions.of(view.revision());
    List<CellLoad> worst = congestion.worstFirst().stream().limit(WORST_CELLS).toList();
    return Answers.page(Templates.overview(view, congestion.totals(), worst));
  }
}
