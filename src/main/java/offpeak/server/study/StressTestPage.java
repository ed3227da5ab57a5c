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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offpeak.model.Parameter;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.MeasuredBehaviour;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.RunRow;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;

/** A run's stress tests, and the form that starts another. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class StressTestPage {
  /** The run itself comes first among the lines. */
  record Table(long runId, List<StressLine> lines, boolean pending) {}

  @CheckedTemplate(basePath = "study")
  static class Templates {
    static native TemplateInstance stress(
        RunRow run,
        Map<Parameter, Double> assumed,
        Table table,
        boolean mayEdit,
        List<ScenarioChoice> scenarios,
        Fields form);

    static native TemplateInstance tests(Table table);
  }

  @Inject Caller caller;
  @Inject RunActions runs;
  @Inject StressTests tests;
  @Inject MeasuredBehaviour measured;

  /** A test has the schedule of its source, so it leads to that one's tests. */
  @GET
  @Path("{id}/stress-test")
  public Response show(long id) {
    Run run = runs.find(id, Permission.VIEW);
    return run.sourceRunId == null
        ? Answers.page(page(run, firstForm(run)))
        : Answers.seeOther(path(run.sourceRunId));
  }

  /** Behaviour that a pilot measured starts at the cautious end of its range. */
  private Fields firstForm(Run run) {
    Fields form =
        Fields.NONE.and("days", StressTests.usualDays(run)).and("seed", run.settings().seed());
    for (MeasuredBehaviour.Measured one : measured.of(run.revision)) {
      form = form.and(one.parameter().key(), one.cautious());
    }
    return form;
  }

  /** The part of the page that polls. */
  @GET
  @Path("{id}/stress-test/table")
  public Response table(long id) {
    return Answers.page(Templates.tests(tableOf(runs.find(id, Permission.VIEW))));
  }

  @POST
  @Path("{id}/stress-test")
  public Response start(long id, Fields form) {
    Run run = runs.find(id, Permission.EDIT);
    return Forms.submit(
        form, () -> tests.start(id, Stress.of(form, form)), path(id), () -> page(run, form));
  }

  private TemplateInstance page(Run run, Fields form) {
    List<ScenarioChoice> others =
        ScenarioChoice.ofTeam(run.teamId).stream()
            .filter(
                other -> other.id() != run.scenario().id || other.revision() != run.revision.number)
            .toList();
    return Templates.stress(
        RunRow.of(run),
        run.revision.behaviour().values(),
        tableOf(run),
        caller.may(Permission.EDIT, run.teamId),
        others,
        form);
  }

  private Table tableOf(Run source) {
    List<Run> all = tests.of(source);
    return new Table(
        source.id,
        Stream.concat(Stream.of(source), all.stream())
            .map(run -> StressLine.of(source, run))
            .toList(),
        all.stream().anyMatch(test -> !test.status.ended()));
  }

  private static String path(long runId) {
    return "/runs/" + runId + "/stress-test";
  }
}
