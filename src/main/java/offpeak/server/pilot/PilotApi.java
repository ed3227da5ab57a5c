package offpeak.server.pilot;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.server.access.Permission;
import offpeak.server.editing.Saves;
import offpeak.server.pilot.PilotBodies.Whole;
import offpeak.server.scenario.Revisions;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Reads, measures and ends pilots. */
@Path("/api/pilots")
@Tag(name = "Pilots")
public class PilotApi {
  @Inject Pilots pilots;
  @Inject Revisions revisions;

  static Response accepted(StoredPilot pilot) {
    return Answers.made(202, pilot.path(), Whole.of(pilot));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A pilot, with its plan, its measurement and the state of its latest job")
  public Whole get(long id) {
    return Whole.of(pilots.find(id, Permission.VIEW));
  }

  @GET
  @Path("{id}/cells")
  @Operation(summary = "The treated and control cells among all others, with their past load")
  public PilotMap cells(long id) {
    StoredPilot pilot = pilots.find(id, Permission.VIEW);
    return PilotMap.of(pilot.requirePlan(), revisions.baseline(pilot.run.revision));
  }

  @POST
  @Path("{id}/measure")
  @Operation(
      summary = "Measure the pilot from a scenario's loads",
      description =
          "POST /api/imports/load?dates=all&like=ID makes such a scenario from counters. Once the job has succeeded, its measurement replaces any earlier one.")
  @Consumes(MediaType.APPLICATION_JSON)
  @Produces(MediaType.APPLICATION_JSON)
  @APIResponseSchema(value = Whole.class, responseCode = "202")
  public Response measure(long id, @RequestBodySchema(PilotBodies.Seen.class) Fields body) {
    pilots.find(id, Permission.EDIT);
    return accepted(pilots.measure(id, body.only(List.of("scenario", "revision", "dates"))));
  }

  @POST
  @Path("{id}/cancel")
  @Operation(summary = "Cancel the pilot's job, unless it has ended")
  public Whole cancel(long id) {
    return Whole.brief(pilots.cancel(id));
  }

  @POST
  @Path("{id}/revision")
  @Operation(summary = "Save a revision of the scenario with the measured behaviour")
  public Saves.Saved adopt(long id) {
    return pilots.adopt(id);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a pilot that was not published; its run stays")
  public void delete(long id) {
    pilots.delete(id);
  }
}
