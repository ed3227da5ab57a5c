package offpeak.server.run.start;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.model.Settings;
import offpeak.server.access.Permission;
import offpeak.server.run.FirstSettings;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.MethodChoice;
import offpeak.server.run.page.RunRow;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** The form that starts a run, blank or with another run's settings. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class StartPage {
  @CheckedTemplate(basePath = "run/start")
  static class Templates {
    static native TemplateInstance start(
        Target target,
        String latest,
        List<MethodChoice> methods,
        StartForm form,
        @Nullable RunRow identical);
  }

  @Inject Scenarios scenarios;
  @Inject RunActions actions;

  @GET
  @Path("new")
  public Response form(UriInfo request) {
    Fields query = Fields.of(request);
    Revision target = scenarios.revision(query, Permission.EDIT);
    Long from = query.wholeOrNull("from");
    Settings settings =
        from == null
            ? FirstSettings.of(target)
            : actions.find(from, Permission.VIEW).requestedSettings();
    return Answers.page(
        page(target, StartForm.of(settings), null).data("latest", latest(target, from)));
  }

  /** The address of the same form on the scenario's latest revision. */
  private static String latest(Revision revision, @Nullable Long from) {
    return "/runs/new?scenario=" + revision.scenario.id + (from == null ? "" : "&from=" + from);
  }

  static TemplateInstance page(Revision revision, StartForm form, @Nullable RunRow identical) {
    return Templates.start(
        Target.of(revision), latest(revision, null), MethodChoice.solvable(), form, identical);
  }
}
