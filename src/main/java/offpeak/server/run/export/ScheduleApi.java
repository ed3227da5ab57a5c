package offpeak.server.run.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleExport;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.Downloads;
import offpeak.server.web.FieldText;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A run's schedule, as operations take it. */
@Path("/api/runs")
@Tag(name = "Runs")
public class ScheduleApi {
  private final RunActions actions;
  private final Results results;

  ScheduleApi(RunActions actions, Results results) {
    this.actions = actions;
    this.results = results;
  }

  @GET
  @Path("{id}/schedule")
  @Operation(
      summary = "The schedule on a date, or on each date up to and including until",
      description =
          "The format is csv (the default), json, xlsx or tmf620. If discounts pass the list"
              + " price, tmf620 is refused and the others carry the header Offpeak-Warning.")
  public Response schedule(
      long id,
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String until,
      @RestQuery @Nullable String format) {
    Run run = actions.find(id, Permission.VIEW);
    Dates dates = Dates.parse(date, until);
    ExportFormat form =
        FieldText.isBlank(format) ? ExportFormat.CSV : ExportFormat.of(FieldText.text(format));
    ScheduleExport export = dates.export(run, results);
    export.check(form);
    actions.record(run, "schedule.exported", "exported %s for %s from".formatted(form.id(), dates));
    Response.ResponseBuilder answer =
        Downloads.file(
            "schedule %s run %s %s".formatted(dates, id, run.scenario().name),
            form.extension(),
            form.mediaType(),
            out -> export.write(form, out));
    export.warning().ifPresent(warning -> answer.header("Offpeak-Warning", warning));
    return answer.build();
  }
}
