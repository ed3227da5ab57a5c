package offpeak.server.importing;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import offpeak.editing.Differences;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.intake.workbook.Part;
import offpeak.intake.workbook.TablesImport;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.Scenario;
import offpeak.server.access.Audit;
import offpeak.server.access.Permission;
import offpeak.server.editing.Saves;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.work.Work;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's tables, out and in. */
@Path("/api/scenarios")
@Tag(name = "Imports")
public class TablesApi {
  private static final String OPTIONS = "base, dry_run, sheet, encoding, decimal_mark";
  private static final double READING_SHARE = 0.8;

  /**
   * What a table changes.
   *
   * @param revision the new one, or the base if nothing was saved
   */
  public record Replacement(int revision, List<String> changes, ImportReport report) {}

  @Inject Audit audit;
  @Inject Scenarios scenarios;
  @Inject Revisions revisions;
  @Inject Saves saves;
  @Inject LongAnswers answers;

  @GET
  @Path("{id}/tables")
  @Operation(summary = "A scenario's tables: all as xlsx or zip, or one as csv")
  public Response download(
      long id,
      @RestQuery @Nullable String format,
      @RestQuery @Nullable String table,
      @RestQuery @Nullable String revision) {
    StoredScenario scenario = scenarios.find(id, Permission.VIEW);
    Revision chosen = scenarios.revision(scenario, FieldText.integerOrNull(revision, "revision"));
    Response file =
        TableDownloads.of(scenario.name, TablesWriter.of(revisions.load(chosen)), format, table);
    audit.record(
        scenario.teamId,
        "scenario.downloaded",
        "downloaded %s of revision %s of the scenario \"%s\""
            .formatted(
                table == null ? "the tables" : "the table " + Part.of(table).id(),
                chosen.number,
                scenario.name),
        scenario.path());
    return file;
  }

  @PUT
  @Path("{id}/tables/{table}")
  @Operation(
      summary = "Replace one table, as the next revision",
      description = "409 if `base` is not the latest revision. Options: " + OPTIONS)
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
              schema = @Schema(implementation = Replacement.class)))
  public Response replace(long id, String table, RoutingContext call, InputStream body) {
    Revision latest = scenarios.find(id, Permission.EDIT).current;
    Part part = Part.of(table);
    Upload upload = Upload.receive(call, body, List.of(OPTIONS.split(", ")));
    return answers.answer(call, upload, work -> Answers.json(replace(latest, part, upload, work)));
  }

  /** Reads outside the save's transaction, which would keep the other editors waiting. */
  private Replacement replace(Revision latest, Part part, Upload upload, Work work) {

    boolean dryRun = upload.isOn("dry_run");
    int base = FieldText.integer(upload.text("base"), "base", latest.number);
    Scenario before = revisions.load(scenarios.revision(latest.scenario, base));
    Imported after =
        TablesImport.replace(
            before,
            part,
            upload.file(),
            upload.options().reading(),
            work.phase("Opening the file", 0, READING_SHARE));
    ImportReport report =
        after.scenario().name().equals(before.name())
            ? after.report()
            : after.report().withWarning("A table does not rename the scenario; its settings do.");
    work.phase(dryRun ? "Comparing" : "Saving", READING_SHARE, 1);
    if (dryRun) {
      return new Replacement(base, Differences.between(before, after.scenario()), report);
    }
    Saves.Saved saved =
        saves.save(latest.scenario.id, Integer.toString(base), same -> after.scenario());
    return new Replacement(saved.revision(), saved.changes(), report);
  }
}
