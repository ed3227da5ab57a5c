package offpeak.server.scenario;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScenarioFile;
import offpeak.model.Scenario;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Answers;
import offpeak.server.web.Downloads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Scenario files in and out. */
@Path("/api/scenarios")
@Tag(name = "Scenarios")
public class ScenarioApi {
  @Inject Caller caller;
  @Inject Audit audit;
  @Inject Scenarios scenarios;
  @Inject Revisions revisions;

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Add a scenario from a scenario file, gzipped or not")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_OCTET_STREAM,
              schema = @Schema(type = SchemaType.STRING, format = "binary")))
  @APIResponseSchema(value = ScenarioJson.class, responseCode = "201")
  public Response upload(InputStream file) {
    // Before a byte is read, and outside the transaction, which a slow sender must not hold open.
    caller.team(Permission.EDIT);
    StoredScenario scenario = scenarios.create(ScenarioFile.read(file), "Uploaded a scenario file");
    return Answers.made(201, scenario.path(), ScenarioJson.of(scenario));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A scenario's labels, sizes and baseline")
  public ScenarioJson get(long id) {
    return ScenarioJson.of(scenarios.find(id, Permission.VIEW));
  }

  @GET
  @Path("{id}/file")
  @Operation(summary = "The scenario file of the latest revision, or of the one asked for")
  public Response file(long id, @RestQuery @Nullable Integer revision) {
    StoredScenario scenario = scenarios.find(id, Permission.VIEW);
    Revision chosen = scenarios.revision(scenario, revision);
    Scenario content = revisions.load(chosen);
    audit.record(
        scenario.teamId,
        "scenario.downloaded",
        "downloaded revision %s of the scenario \"%s\"".formatted(chosen.number, scenario.name),
        scenario.path());
    return Downloads.file(scenario.name, ExportFormat.JSON, out -> ScenarioFile.write(content, out))
        .build();
  }
}
