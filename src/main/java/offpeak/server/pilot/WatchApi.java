package offpeak.server.pilot;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import offpeak.server.pilot.PilotBodies.Whole;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Opens a published schedule to measurement. */
@Path("/api/schedules")
@Tag(name = "Pilots")
public class WatchApi {
  @Inject Pilots pilots;

  @POST
  @Path("{id}/watch")
  @Operation(
      summary = "The pilot through which a published schedule is measured; the first call makes it")
  public Whole watch(long id) {
    return Whole.of(pilots.watch(id));
  }
}
