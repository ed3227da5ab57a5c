package offpeak.server.pilot;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import offpeak.server.web.Answers;

/** Leads from a published schedule to the page that measures it. */
@Path("/schedules")
@Produces(MediaType.TEXT_HTML)
public class WatchPage {
  @Inject Pilots pilots;

  @POST
  @Path("{id}/watch")
  public Response watch(long id) {
    return Answers.seeOther(pilots.watch(id).path());
  }
}
