package offpeak.server.study;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.FrontierRequest;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.FirstSettings;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunFilter;
import offpeak.server.run.RunStatus;
import offpeak.server.run.Runs;
import offpeak.server.run.page.MethodChoice;
import offpeak.server.run.page.RunRow;
import offpeak.server.run.start.StartForm;
import offpeak.server.run.start.Target;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;

/** The form that starts a frontier or a sweep. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
public class StudyStartPage {
  private static final int RUNS_OFFERED = 100;

  @CheckedTemplate(basePath = "study")
  static class Templates {
    static native TemplateInstance start(
        Target target,
        StudyForm study,
        StartForm form,
        List<SweepParameter> settings,
        List<MethodChoice> methods,
        List<RunRow> runs);

    static native TemplateInstance whichScenario(List<ScenarioChoice> scenarios);
  }

  @Inject Caller caller;
  @Inject Scenarios scenarios;
  @Inject Runs runs;
  @Inject RunActions runActions;
  @Inject Studies studies;

  @GET
  @Path("new")
  public Response form(UriInfo request) {
    Fields query = Fields.of(request);
    if (query.isBlank("scenario")) {
      return Answers.page(
          Templates.whichScenario(ScenarioChoice.ofTeam(caller.team(Permission.EDIT))));
    }
    Revision target = scenarios.revision(query, Permission.EDIT);
    Run source =
        query.isBlank("from") ? null : runActions.find(query.whole("from"), Permission.VIEW);
    SweepParameter setting =
        query.isBlank("setting") ? SweepParameter.BUDGET : SweepParameter.of(query.text("setting"));
    return Answers.page(page(target, StudyForm.blank(setting, source, FirstSettings.of(target))));
  }

  @POST
  @Path("new")
  public Response start(UriInfo request, Fields fields) {
    Revision target = scenarios.revision(Fields.of(request), Permission.EDIT);
    StudyForm form = StudyForm.posted(fields);
    return Forms.submit(
        fields,
        () -> Answers.seeOther(studies.start(target, form.plan()).path()),
        () -> page(target, form));
  }

  private TemplateInstance page(Revision target, StudyForm form) {
    return Templates.start(
        Target.of(target),
        form,
        form.base(),
        SweepParameter.ALL,
        FrontierRequest.DEFAULT_METHODS.stream().map(MethodChoice::of).toList(),
        replayable(target, form.run()));
  }

  /** The scenario's latest finished runs, after the chosen one, however old that is. */
  private List<RunRow> replayable(Revision target, String chosen) {
    RunFilter finished =
        RunFilter.ofTeam(target.scenario.teamId)
            .withScenario(target.scenario.id)
            .withStatus(RunStatus.SUCCEEDED);
    Stream<Run> first =
        Run.<Run>findByIdOptional(FieldText.whole(chosen, "the run", 0))
            .filter(run -> run.succeeded() && run.scenario().id == target.scenario.id)
            .stream();
    return Stream.concat(first, runs.list(finished, 0, RUNS_OFFERED).stream())
        .map(RunRow::of)
        .distinct()
        .toList();
  }
}
