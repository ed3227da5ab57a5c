package offpeak.server.steps;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;

/** The steps on top of a scenario's overview. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class StepsPage {
  @CheckedTemplate(basePath = "steps")
  static class Templates {
    static native TemplateInstance steps(Standing standing, boolean mayEdit);
  }

  @Inject Caller caller;
  @Inject Scenarios scenarios;
  @Inject Revisions revisions;

  @GET
  @Path("{id}/steps")
  public Response steps(long id) {
    StoredScenario scenario = scenarios.find(id, Permission.VIEW);
    return Answers.page(
        Templates.steps(
            Standing.of(scenario, revisions.network(scenario.current)),
            caller.may(Permission.EDIT, scenario.teamId)));
  }
}
