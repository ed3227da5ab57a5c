package offpeak.server.study;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.WithRunSettings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Starts frontiers and sweeps of a scenario. */
@Path("/api/scenarios")
@Tag(name = "Studies")
public class StudyStartApi {
  record FrontierStart(
      @Nullable List<String> budgets,
      @Nullable List<String> methods,
      String name,
      int revision,
      boolean reuse)
      implements WithRunSettings {}

  record SweepStart(
      String setting,
      @Nullable List<String> values,
      long run,
      @Nullable List<String> methods,
      String name,
      int revision,
      boolean reuse)
      implements WithRunSettings {}

  @Inject Scenarios scenarios;
  @Inject Studies studies;

  @POST
  @Path("{id}/frontier")
  @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Solve a range of budgets with robust and both rules",
      description =
          "Every key is optional: budgets (up to 20), methods, name, revision, a run's settings,"
              + " and reuse (default: true), by which identical finished runs are not solved again.")
  @APIResponseSchema(value = StudyJson.class, responseCode = "202")
  public Response frontier(long id, @RequestBodySchema(FrontierStart.class) Fields body) {
    StoredScenario scenario = scenarios.find(id, Permission.EDIT);
    return start(scenario, StudyRequest.frontier(body));
  }

  @POST
  @Path("{id}/sweep")
  @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Try several values of one setting",
      description =
          "setting is budget, largest_discount, level_step, overload_penalty or seed; or else a key"
              + " of a scenario's behaviour, with the run whose schedule to replay. values takes the"
              + " place of a frontier's budgets, and the other keys are the same.")
  @APIResponseSchema(value = StudyJson.class, responseCode = "202")
  public Response sweep(long id, @RequestBodySchema(SweepStart.class) Fields body) {
    StoredScenario scenario = scenarios.find(id, Permission.EDIT);
    return start(scenario, StudyRequest.sweep(body));
  }

  private Response start(StoredScenario scenario, StudyRequest request) {
    Study study = studies.start(scenarios.revision(scenario, request.revision()), request.plan());
    return Answers.made(202, study.path(), studies.withPoints(study));
  }
}
