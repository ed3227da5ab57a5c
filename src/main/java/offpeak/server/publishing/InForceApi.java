package offpeak.server.publishing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleExport;
import offpeak.server.access.Audit;
import offpeak.server.run.Results;
import offpeak.server.web.Downloads;
import offpeak.server.web.FieldText;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The one route that operations' systems need. */
@Path("/api/schedules")
@Tag(name = "Publishing")
public class InForceApi {
  private final Audit audit;
  private final Calendar calendar;
  private final Results results;

  InForceApi(Audit audit, Calendar calendar, Results results) {
    this.audit = audit;
    this.calendar = calendar;
    this.results = results;
  }

  @GET
  @Path("in-force")
  @Operation(
      summary = "The discounts in force on a date, or on each date up to and including until",
      description =
          "The date is today by default, and the format csv, json, xlsx or tmf620. With nothing"
              + " in force the file has no rows. Send the ETag back as If-None-Match to get 304"
              + " while nothing has changed. Offpeak-Schedules lists the schedules' ids.")
  public Response fetch(
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String until,
      @RestQuery @Nullable String format,
      @RestHeader(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
    InForce inForce = calendar.inForce(date, until);
    ExportFormat form =
        FieldText.isBlank(format) ? ExportFormat.CSV : ExportFormat.of(FieldText.text(format));
    EntityTag tag = inForce.tag(form);
    return (lists(FieldText.text(known), tag) ? Response.notModified() : file(inForce, form))
        .tag(tag)
        .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
        .header("Offpeak-Schedules", inForce.scheduleIds())
        .build();
  }

  /** RFC 9110's weak comparison. The framework's would miss a tag that has lost its W/. */
  private static boolean lists(String ifNoneMatch, EntityTag tag) {
    return ifNoneMatch.equals("*") || ifNoneMatch.contains('"' + tag.getValue() + '"');
  }

  private Response.ResponseBuilder file(InForce inForce, ExportFormat form) {
    ScheduleExport export = inForce.export(results);
    String sources =
        inForce.parts().isEmpty() ? "no schedule" : "schedule " + inForce.scheduleIds();
    audit.record(
        inForce.teamId(),
        "schedule.exported",
        "exported what is in force for %s as %s (%s)"
            .formatted(inForce.dates(), form.id(), sources),
        "/schedules?team=%s&date=%s".formatted(inForce.teamId(), inForce.first()));
    return Downloads.file(
        "in force " + inForce.dates(),
        form.extension(),
        form.mediaType(),
        out -> export.write(form, out));
  }
}
