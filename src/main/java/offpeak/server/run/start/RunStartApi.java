package offpeak.server.run.start;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import offpeak.formats.SettingsJson;
import offpeak.model.Settings;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunJson;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.WithRunSettings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Starts runs of a scenario. */
@Path("/api/scenarios")
@Tag(name = "Runs")
public class RunStartApi {
  record RunStart(String name, String note, int revision, boolean reuse)
      implements WithRunSettings {}

  @Inject Scenarios scenarios;
  @Inject Runs runs;
  @Inject RunActions actions;

  @POST
  @Path("{id}/runs")
  @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Start a run",
      description =
          "Every key is optional: a run's settings, name, note, revision (default: the latest), and"
              + " reuse. With reuse, an identical finished run is returned, with status 200, instead"
              + " of a new one.")
  @APIResponse(
      responseCode = "200",
      description = "With reuse, the identical run",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = RunJson.class)))
  @APIResponseSchema(value = RunJson.class, responseCode = "202")
  public Response start(long id, @RequestBodySchema(RunStart.class) Fields body) {
    StoredScenario scenario = scenarios.find(id, Permission.EDIT);
    Settings settings = SettingsJson.read(body.json(), "name", "note", "revision", "reuse");
    RunLabels labels = new RunLabels(body.text("name"), body.text("note"));
    Revision revision = scenarios.revision(scenario, body.integerOrNull("revision"));
    Optional<Run> identical =
        body.flag("reuse") ? runs.findIdentical(revision, settings) : Optional.empty();
    Run run = identical.orElseGet(() -> actions.start(revision, settings, labels));
    return Answers.made(identical.isPresent() ? 200 : 202, run.path(), RunJson.of(run));
  }
}
