package offpeak.server.run.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.RunFilter;
import offpeak.server.run.RunStatus;
import offpeak.server.run.Runs;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The list of a team's runs. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class RunListPage {
  private static final int PAGE_SIZE = 25;

  @CheckedTemplate(basePath = "run/page")
  static class Templates {
    static native TemplateInstance list(
        List<RunRow> rows, Paging paging, RunSearch filter, List<String> statuses);
  }

  private final Caller caller;
  private final Scenarios scenarios;
  private final Runs runs;

  RunListPage(Caller caller, Scenarios scenarios, Runs runs) {
    this.caller = caller;
    this.scenarios = scenarios;
    this.runs = runs;
  }

  @GET
  public Response list(
      @RestQuery @Nullable Long scenario,
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String status,
      UriInfo request) {
    long team =
        scenario == null
            ? caller.team(Permission.VIEW)
            : scenarios.find(scenario, Permission.VIEW).teamId;
    RunSearch search = new RunSearch(scenario, FieldText.text(q), FieldText.text(status));
    RunFilter filter = search.in(team);
    Paging paging = Paging.of(request, PAGE_SIZE, runs.count(filter));
    List<RunRow> rows =
        runs.list(filter, paging.offset(), PAGE_SIZE).stream().map(RunRow::of).toList();
    List<String> statuses = Arrays.stream(RunStatus.values()).map(RunStatus::id).toList();
    return Answers.page(Templates.list(rows, paging, search, statuses));
  }
}
