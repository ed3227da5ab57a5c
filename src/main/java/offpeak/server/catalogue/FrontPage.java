package offpeak.server.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.page.Answer;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import org.jspecify.annotations.Nullable;

/** The list of a team's scenarios. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class FrontPage {
  @CheckedTemplate(basePath = "catalogue")
  static class Templates {
    static native TemplateInstance list(
        Catalogue.Search search,
        Catalogue.Found found,
        List<String> tags,
        @Nullable Demo demo,
        boolean mayEdit);
  }

  /** The demo's run. Its answer is empty until it has been solved. */
  record Demo(long runId, String answer) {}

  @Inject Caller caller;
  @Inject Catalogue catalogue;

  @GET
  public Response list(@BeanParam Catalogue.Search search, UriInfo request) {
    long team = caller.team(Permission.VIEW);

    return Answers.page(
        Templates.list(
            search,
            catalogue.find(team, search, request),
            catalogue.tags(team),
            demo(team),
            caller.may(Permission.EDIT, team)));
  }

  /** It leads the page until the team has scenarios of its own. */
  private static @Nullable Demo demo(long team) {
    String own = "teamId = ?1 and createdBy <> ?2";
    if (StoredScenario.count(own, team, Run.DEMO_AUTHOR) > 0) {
      return null;
    }
    return Run.<Run>find("teamId = ?1 and createdBy = ?2 order by id", team, Run.DEMO_AUTHOR)
        .firstResultOptional()
        .map(run -> new Demo(run.id, run.succeeded() ? Answer.of(run) : ""))
        .orElse(null);
  }
}
