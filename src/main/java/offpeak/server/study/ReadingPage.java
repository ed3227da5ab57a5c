package offpeak.server.study;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the forms that start a run or a study ask while a budget or a list is typed. */
@Path("/scenarios")
public class ReadingPage {
  @Inject Scenarios scenarios;

  @GET
  @Path("{id}/readings/{field}")
  @Produces(MediaType.APPLICATION_JSON)
  public Reading read(
      long id,
      String field,
      @RestQuery @Nullable Integer revision,
      @RestQuery @Nullable String text) {
    Revision target = scenarios.revision(id, revision, Permission.EDIT);
    return Reading.of(field, FieldText.text(text), target.revenue, target.currency);
  }
}
