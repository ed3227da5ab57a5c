package offpeak.server.importing;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import offpeak.intake.preview.FileKind;
import offpeak.intake.preview.Preview;
import offpeak.intake.preview.Previews;
import offpeak.intake.table.Names;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.Network;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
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

  @Inject Caller caller;
  @Inject Scenarios scenarios;
  @Inject Revisions revisions;
  @Inject ImportStore store;
  @Inject Drafts drafts;
  @Inject LongAnswers answers;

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
    Upload upload = Upload.receive(call, body, List.of(PREVIEW_OPTIONS.split(", ")));
    return answers.answer(call, upload, work -> Answers.json(preview(upload)));
  }

  private static Preview preview(Upload upload) {
    String kind = upload.text("kind");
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
  @Operation(summary = "Add a scenario from usage records, counters, tables or a scenario file")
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

  private Response run(ImportKind kind, Upload upload, Work work) {
    boolean dryRun = upload.isOn("dry_run");
    String like = upload.text("like");
    Network network =
        like == null
            ? null
            : revisions.network(
                scenarios.find(FieldText.whole(like, "like"), Permission.VIEW).current);
    Reading reading = kind.run(upload, network, work.phase("Opening the files", 0, READING_SHARE));
    work.phase(dryRun ? "Adding up the load" : "Saving", READING_SHARE, 1);
    return dryRun
        ? Answers.json(
            ImportJson.tried(reading, kind.advice(upload, reading), drafts.keep(reading)))
        : save(reading);
  }

  @GET
  @Path("drafts/{draft}/capacity")
  @Operation(summary = "The users and utilisation from which a dry run derived a cell's capacity")
  public CapacityJson draftCapacity(String draft, @RestQuery @Nullable String cell) {
    return CapacityJson.of(drafts.find(draft).evidence(), FieldText.text(cell));
  }

  @GET
  @Path("drafts/{draft}/cells")
  @Operation(
      summary = "A dry run's real cells as a CSV cell list, with blanks for what no file gave")
  public Response draftCells(String draft) {
    return TableDownloads.cellList(drafts.find(draft).scenario().network().cells());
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
    return save(drafts.take(draft).named(name));
  }

  private Response save(Reading reading) {
    StoredScenario stored = store.save(reading);
    return Answers.made(
        201, stored.path(), ImportJson.saved(stored.id, stored.name, reading.report()));
  }

  @GET
  @Path("templates")
  @Operation(summary = "Blank tables to fill in: all as xlsx or zip, or one as csv")
  public Response templates(@RestQuery @Nullable String format, @RestQuery @Nullable String table) {
    caller.team(Permission.VIEW);
    return TableDownloads.of("template", TablesWriter.blank(), format, table);
  }
}
