package offpeak.server.congestion;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import offpeak.editing.SettingEdits;
import offpeak.model.DateChoice;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's recorded dates. */
@Path("/api/scenarios")
@Tag(name = "Scenarios")
public class DatesApi {
  @Inject RevisionFinder finder;
  @Inject Congestions congestions;
  @Inject Saves saves;

  @GET
  @Path("{id}/dates")
  @Operation(summary = "Each date's load and overload, the odd dates, and how congestion recurs")
  public DateCalendar calendar(long id, @RestQuery @Nullable String revision) {
    return congestions.calendar(finder.revision(id, revision));
  }

  @DELETE
  @Path("{id}/dates")
  @Operation(summary = "Leave dates out, such as ?dates=2027-03-01,2027-03-08..2027-03-10")
  public Saves.Saved leaveOut(
      long id, @RestQuery @Nullable String dates, @RestQuery @Nullable String base) {
    return saves.save(
        id,
        base,
        old ->
            SettingEdits.withoutDates(old, DateChoice.parse(RevisionFinder.named(dates, "dates"))));
  }
}
