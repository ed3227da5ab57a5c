package offpeak.server.publishing;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleExport;
import offpeak.formats.Tmf620;
import offpeak.model.Network;
import offpeak.server.access.Permission;
import offpeak.server.run.export.ExportFile;
import offpeak.server.web.Downloads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What operations' systems fetch. */
@Path("/api/schedules")
@Tag(name = "Publishing")
public class InForceApi {
  @Inject Calendar calendar;
  @Inject Coverage coverage;
  @Inject ScheduleExports exports;
  @Inject Publications publications;

  @GET
  @Path("in-force")
  @Operation(
      summary = "The discounts in force on a date, or on each date up to and including until",
      description =
          "The date is today by default, and the format csv, json, xlsx or tmf620. With nothing"
              + " in force the file has no rows. Send the ETag back as If-None-Match to get 304"
              + " while nothing has changed. Offpeak-Schedules lists the schedules' ids, and"
              + " Offpeak-Rows counts the rows or prices of a whole file.")
  public Response fetch(
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String until,
      @RestQuery @Nullable String format,
      @RestQuery("specification_id") @Nullable String specificationId,
      @RestHeader(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
    InForce inForce = calendar.inForce(date, until);
    ExportFile file = ExportFile.of(format, specificationId);
    return EntityTags.unlessKnown(
            inForce.tag(file.toString()),
            known,
            () -> download(inForce, file, "in force", "what is in force"))
        .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
        .header("Offpeak-Schedules", inForce.scheduleIds())
        .build();
  }

  @GET
  @Path("{id}/file")
  @Operation(
      summary = "One schedule's discounts, wherever it still applies",
      description = "Without date, on all its dates. A proposal gives what it asks for.")
  public Response file(
      long id,
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String until,
      @RestQuery @Nullable String format,
      @RestQuery("specification_id") @Nullable String specificationId) {
    Publication publication = publications.find(id, Permission.SEE_PUBLISHED);
    InForce own = calendar.of(publication, date, until);
    String title = (publication.precedence == null ? "proposal " : "schedule ") + id;
    ExportFile file = ExportFile.of(format, specificationId);
    return download(own, file, title, "\"" + publication.name + "\"").build();
  }

  private Response.ResponseBuilder download(
      InForce chosen, ExportFile file, String title, String what) {
    Response.ResponseBuilder answer = file.answer(title + " " + chosen.dates(), exports.of(chosen));
    exports.record(chosen, what, file.format().id());
    return answer;
  }

  @GET
  @Path("tmf620/retired")
  @Operation(
      summary = "The TMF620 prices for those dates that were withdrawn or replaced",
      description =
          "Each has the name and version that it had while in force, and the lifecycleStatus"
              + " Retired. ETag and Offpeak-Rows are as for what is in force.")
  public Response retired(
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String until,
      @RestHeader(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
    InForce gone = calendar.gone(date, until);
    return EntityTags.unlessKnown(gone.tag("retired"), known, () -> retiredPrices(gone))
        .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
        .build();
  }

  private Response.ResponseBuilder retiredPrices(InForce gone) {
    ScheduleExport export = exports.of(gone);
    ExportFormat format = ExportFormat.TMF620;
    exports.record(gone, "what is no longer in force", format.id());
    return Downloads.file(
            "retired " + gone.dates(),
            format,
            out -> new Tmf620(null, true).writePrices(export, out))
        .header(ExportFile.ROWS, export.entryCount(format));
  }

  @GET
  @Path("tmf620/specification")
  @Operation(summary = "The TMF620 product specification that the prices in force need")
  public Response specification(
      @RestQuery @Nullable String date, @RestQuery @Nullable String until) {
    List<Network> networks =
        calendar.inForce(date, until).publications().stream()
            .map(publication -> coverage.layout(publication).oneCell())
            .toList();
    ExportFormat format = ExportFormat.TMF620;
    return Downloads.file("specification", format, out -> Tmf620.writeSpecification(networks, out))
        .build();
  }
}
