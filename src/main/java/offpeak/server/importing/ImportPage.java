package offpeak.server.importing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import offpeak.model.Day;
import offpeak.server.access.Caller;
import offpeak.server.access.LocalPath;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The wizard. Its script does the work, through {@link ImportApi}. */
@Path("/imports")
@Produces(MediaType.TEXT_HTML)
public class ImportPage {
  @CheckedTemplate(basePath = "importing")
  static class Templates {
    static native TemplateInstance wizard(long team, @Nullable Like like, @Nullable String back);
  }

  /** The scenario whose time zone, slots, cells and zones the imported counters take. */
  public record Like(long id, String name, String timezone) {}

  @Inject Caller caller;
  @Inject Scenarios scenarios;
  @Inject Revisions revisions;

  /**
   * After saving, the wizard goes to {@code next} with the new scenario's id as {@code imported}.
   */
  @GET
  @Path("new")
  public Response show(
      @RestQuery @Nullable String scenario,
      @RestQuery @Nullable String like,
      @RestQuery @Nullable String next) {
    if (scenario != null) {
      return Answers.seeOther("/scenarios/" + FieldText.whole(scenario, "scenario") + "/tables");
    }
    String back = next == null ? null : LocalPath.of(next);
    if (like == null) {
      return Answers.page(Templates.wizard(caller.team(Permission.EDIT), null, back));
    }
    StoredScenario model = scenarios.find(FieldText.whole(like, "like"), Permission.EDIT);
    Day day = revisions.network(model.current).day();
    return Answers.page(
        Templates.wizard(
            model.teamId, new Like(model.id, model.name, day.timezone().getId()), back));
  }
}
