package offpeak.server.run;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import offpeak.formats.ExportFormat;
import offpeak.formats.ResultFile;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Downloads;
import offpeak.server.web.FieldText;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Follows, labels and ends runs, and hands out their results. */
@Path("/api/runs")
@Tag(name = "Runs")
public class RunApi {
  private static final int PAGE_SIZE = 50;

  /** One page of runs, newest first. */
  public record RunList(List<RunJson> runs, int page, long pages, long total) {}

  /** What is left out stays as it is. */
  public record RunChange(@Nullable String name, @Nullable String note) {}

  @Inject Caller caller;
  @Inject Scenarios scenarios;
  @Inject Runs runs;
  @Inject RunActions actions;
  @Inject Results results;

  @GET
  @Operation(summary = "The team's runs, or one scenario's, newest first and 50 a page")
  public RunList list(
      @RestQuery @Nullable Long scenario,
      @RestQuery @Nullable String status,
      @RestQuery @Nullable String q,
      UriInfo request) {
    long team =
        scenario == null
            ? caller.team(Permission.VIEW)
            : scenarios.find(scenario, Permission.VIEW).teamId;
    RunFilter filter =
        RunFilter.ofTeam(team)
            .withScenario(scenario)
            .withStatus(status == null ? null : RunStatus.of(status))
            .withText(FieldText.text(q));
    Paging paging = Paging.of(request, PAGE_SIZE, runs.count(filter));
    List<RunJson> page =
        runs.list(filter, paging.offset(), PAGE_SIZE).stream().map(RunJson::of).toList();
    return new RunList(page, paging.page(), paging.pages(), paging.total());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A run's status and progress, and its figures once it has succeeded")
  public RunJson get(long id) {
    return RunJson.of(actions.find(id, Permission.VIEW));
  }

  @PATCH
  @Path("{id}")
  @Operation(summary = "Change a run's name or note")
  public RunJson change(long id, RunChange change) {
    Run run = actions.find(id, Permission.EDIT);
    String name = Objects.requireNonNullElse(change.name, run.name);
    String note = Objects.requireNonNullElse(change.note, run.note);
    return RunJson.of(actions.label(id, new RunLabels(name, note)));
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a run and its result, unless it was published")
  public void delete(long id) {
    actions.delete(id);
  }

  @POST
  @Path("{id}/cancel")
  @Operation(summary = "Cancel a run; one that has ended stays as it is")
  public RunJson cancel(long id) {
    return RunJson.of(actions.cancel(id));
  }

  @GET
  @Path("{id}/result")
  @Operation(summary = "The result file; 409 unless the run has succeeded")
  public Response result(long id) {
    Run run = actions.find(id, Permission.VIEW);
    Result result = results.whole(run);
    Network network = results.network(run);
    actions.record(run, "result.downloaded", "downloaded the result of");
    return Downloads.file(
            "%s run %s result".formatted(run.scenario().name, id),
            ExportFormat.JSON,
            out -> ResultFile.write(result, network, out))
        .build();
  }
}
