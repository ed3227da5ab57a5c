package offpeak.server.run.export;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import offpeak.formats.ScheduleDates;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A run's schedule, as operations take it. */
@Path("/api/runs")
@Tag(name = "Runs")
public class ScheduleApi {
  @Inject RunActions actions;
  @Inject RunSources sources;

  @GET
  @Path("{id}/schedule")
  @Operation(
      summary = "The schedule on a date, or on each date up to and including until",
      description =
          "The format is csv (the default), json, xlsx or tmf620. The weekdays are the run's by"
              + " default; except and also list dates to leave out and to add; by is cell or zone."
              + " If discounts pass the list price, tmf620 is refused and the others carry the"
              + " header Offpeak-Warning.")
  public Response schedule(
      long id,
      @BeanParam ExportQuery query,
      @RestQuery @Nullable String format,
      @RestQuery("specification_id") @Nullable String specificationId) {
    Run run = actions.find(id, Permission.VIEW);
    ScheduleDates dates = query.dates(run);
    ExportFile file = ExportFile.of(format, specificationId);
    String title = "schedule %s run %s %s".formatted(dates.range(), id, run.scenario().name);
    Response answer = file.answer(title, query.export(run, sources)).build();
    actions.record(
        run,
        "schedule.exported",
        "exported %s for %s from".formatted(file.format().id(), dates.range()));
    return answer;
  }
}
