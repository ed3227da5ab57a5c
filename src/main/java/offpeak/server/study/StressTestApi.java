package offpeak.server.study;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunJson;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Starts and lists the stress tests of a run. */
@Path("/api/runs")
@Tag(name = "Studies")
public class StressTestApi {
  @Inject RunActions runs;
  @Inject StressTests tests;

  @POST
  @Path("{id}/stress-tests")
  @Consumes(MediaType.APPLICATION_JSON)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Replay the run's schedule under other behaviour, or on another scenario",
      description = "Every key is optional. The answer is a new run, with a result of its own.")
  @APIResponseSchema(value = RunJson.class, responseCode = "202")
  public Response start(long id, @RequestBodySchema(Stress.class) Fields body) {
    Run test = tests.start(id, Stress.ofJson(body));
    return Answers.made(202, test.path(), RunJson.of(test));
  }

  @GET
  @Path("{id}/stress-tests")
  @Operation(summary = "The run's latest 100 stress tests, newest first")
  public List<RunJson> list(long id) {
    return tests.of(runs.find(id, Permission.VIEW)).stream().map(RunJson::of).toList();
  }
}
