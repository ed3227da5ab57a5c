package offpeak.server.runlist;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.model.Figure;
import offpeak.server.access.Permission;
import offpeak.server.run.RunFilter;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;

/** A scenario's latest runs and studies, for its overview. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class ScenarioRunsPage {
  private static final int LATEST = 8;

  @CheckedTemplate(basePath = "runlist")
  static class Templates {
    static native TemplateInstance ofScenario(
        long scenarioId, List<RunLine> lines, List<Figure> columns, long total);
  }

  @Inject Scenarios scenarios;
  @Inject RunTable table;

  @GET
  @Path("{id}/runs")
  public Response latest(long id) {
    RunFilter filter =
        RunFilter.ofTeam(scenarios.find(id, Permission.VIEW).teamId).withScenario(id);
    List<RunLine> lines = table.lines(filter, RunOrder.NEWEST, true, 0, LATEST);
    return Answers.page(
        Templates.ofScenario(id, lines, RunSearch.USUAL_COLUMNS, table.count(filter, false)));
  }
}
