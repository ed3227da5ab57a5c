package offpeak.server.pilot;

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
import offpeak.server.pilot.PilotBodies.Whole;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Plans and lists the pilots of a run. */
@Path("/api/runs")
@Tag(name = "Pilots")
public class PilotStartApi {
  @Inject RunActions runs;
  @Inject Pilots pilots;

  @POST
  @Path("{id}/pilots")
  @Operation(
      summary = "Plan a pilot of the run's schedule",
      description =
          "Once its job has succeeded, the pilot has a run of its own, which is proposed and exported like any other.")
  @Consumes(MediaType.APPLICATION_JSON)
  @Produces(MediaType.APPLICATION_JSON)
  @APIResponseSchema(value = Whole.class, responseCode = "202")
  public Response plan(long id, @RequestBodySchema(PilotBodies.Asked.class) Fields body) {
    Run run = runs.find(id, Permission.EDIT);
    return PilotApi.accepted(pilots.plan(run, PilotBodies.ofJson(body)));
  }

  @GET
  @Path("{id}/pilots")
  @Operation(summary = "The run's latest 100 pilots, newest first, without plans and measurements")
  public List<Whole> list(long id) {
    return pilots.of(runs.find(id, Permission.VIEW)).stream().map(Whole::brief).toList();
  }
}
