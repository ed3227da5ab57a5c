package offpeak.server.run.start;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import offpeak.model.Settings;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.run.page.RunRow;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Starts a run on a scenario, from its form. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class ScenarioRunPages {
  @Inject Scenarios scenarios;
  @Inject Runs runs;
  @Inject RunActions actions;

  @POST
  @Path("{id}/runs")
  public Response start(long id, @RestQuery @Nullable Integer revision, Fields fields) {
    Revision target = scenarios.revision(id, revision, Permission.EDIT);
    StartForm form = new StartForm(fields);
    return Forms.submit(
        fields,
        () -> startOrOffer(target, form, fields.has("again")),
        () -> StartPage.page(target, form, null));
  }

  private Response startOrOffer(Revision revision, StartForm form, boolean again) {
    Settings settings = form.settings();
    RunLabels labels = new RunLabels(form.text("name"), form.text("note"));
    Optional<Run> identical = again ? Optional.empty() : runs.findIdentical(revision, settings);
    return identical.isPresent()
        ? Answers.page(StartPage.page(revision, form, RunRow.of(identical.get())))
        : Answers.seeOther(actions.start(revision, settings, labels).path());
  }
}
