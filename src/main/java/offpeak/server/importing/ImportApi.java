package offpeak.server.importing;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import offpeak.intake.preview.FileKind;
import offpeak.intake.preview.Preview;
import offpeak.intake.preview.Previews;
import offpeak.intake.report.Imported;
import offpeak.intake.table.Names;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.Scenario;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.importing.ImportKind.Options;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.work.Work;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** New scenarios from operators' files. */
@Path("/api/imports")
@Tag(name = "Imports")
public class ImportApi {
  private static final String PREVIEW_OPTIONS = "kind, sheet, encoding, date_order, decimal_mark";
  private static final double READING_SHARE = 0.9;

  private final Caller caller;
  private final Scenarios scenarios;
  private final Drafts drafts;
  private final LongAnswers answers;

  ImportApi(Caller caller, Scenarios scenarios, Drafts drafts, LongAnswers answers) {
    this.caller = caller;
    this.scenarios = scenarios;
    this.drafts = drafts;
    this.answers = answers;
  }

  @POST
  @Path("preview")
  @Operation(
      summary = "What a file seems to be, with its first rows and the roles of its columns",
      description =
          "The first megabyte will do, but for a zip or xlsx. Options: " + PREVIEW_OPTIONS)
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.MULTIPART_FORM_DATA,
              schema = @Schema(implementation = FilesForm.class)))
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Preview.class)))
  public Response preview(RoutingContext call, InputStream body) {
    caller.team(Permission.EDIT);
    Upload upload = Upload.receive(call, body, Options.listed(PREVIEW_OPTIONS));
    return answers.answer(call, upload, work -> Response.ok(preview(upload)));
  }

  private static Preview preview(Upload upload) {
    String kind = upload.options().text("kind");
    try {
      return Previews.of(
          upload.file(),
          kind == null ? null : Names.choice(FileKind.class, kind, "the kind"),
          upload.options().reading());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @POST
  @Path("{kind}")
  @Operation(
      summary = "Add a scenario from usage records, counters, tables or a scenario file",
      description =
          "Options of usage: "
              + Options.USAGE
              + ".\n\nOf load: "
              + Options.LOAD
              + ".\n\nOf tables: "
              + Options.TABLES
              + ".\n\nOf scenario: "
              + Options.SCENARIO
              + ".")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.MULTIPART_FORM_DATA,
              schema = @Schema(implementation = FilesForm.class)))
  @APIResponse(
      responseCode = "201",
      description = "Saved; a dry run answers 200",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = ImportJson.class)))
  public Response create(
      @Parameter(schema = @Schema(enumeration = {"usage", "load", "tables", "scenario"}))
          String kind,
      RoutingContext call,
      InputStream body) {
    caller.team(Permission.EDIT);
    ImportKind chosen = Names.choice(ImportKind.class, kind, "the kind of import");
    Upload upload = Upload.receive(call, body, chosen.options());
    return answers.answer(call, upload, work -> run(chosen, upload, work));
  }

  private Response.ResponseBuilder run(ImportKind kind, Upload upload, Work work) {
    boolean dryRun = upload.options().flag("dry_run");
    Imported imported = kind.run(upload, work.phase("Opening the files", 0, READING_SHARE));
    String origin = kind.origin(upload, imported.report());
    work.phase(dryRun ? "Adding up the load" : "Saving", READING_SHARE, 1);
    if (!dryRun) {
      return save(imported.scenario(), imported, origin);
    }
    Outline outline = Outline.of(imported.scenario());
    String draft = drafts.keep(imported, origin);
    return Response.ok(
        ImportJson.tried(imported.scenario().name(), draft, outline, imported.report()));
  }

  @POST
  @Path("drafts/{draft}")
  @Operation(
      summary = "Save the scenario of the caller's latest dry run",
      description =
          "Only the server that made it has it, for a while. On 409, send the files again.")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = ImportJson.class)))
  public Response saveDraft(String draft, @RestQuery @Nullable String name) {
    Drafts.Draft taken = drafts.take(draft);
    Scenario scenario = taken.imported().scenario();
    Scenario named = FieldText.isBlank(name) ? scenario : scenario.withName(FieldText.text(name));
    return save(named, taken.imported(), taken.origin()).type(MediaType.APPLICATION_JSON).build();
  }

  private Response.ResponseBuilder save(Scenario scenario, Imported imported, String origin) {
    StoredScenario stored = scenarios.create(scenario, origin);
    return Response.status(Response.Status.CREATED)
        .header("Location", "/api" + stored.path())
        .entity(ImportJson.saved(stored.id, stored.name, imported.report()));
  }

  @GET
  @Path("templates")
  @Operation(summary = "Blank tables to fill in: all as xlsx or zip, or one as csv")
  public Response templates(@RestQuery @Nullable String format, @RestQuery @Nullable String table) {
    caller.team(Permission.VIEW);
    return TableDownloads.of("template", TablesWriter.blank(), format, table);
  }
}
