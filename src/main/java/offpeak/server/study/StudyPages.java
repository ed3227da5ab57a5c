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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.page.BacktestRow;
import offpeak.server.run.page.MethodChoice;
import offpeak.server.run.page.SettingLine;
import offpeak.server.web.Answers;
import offpeak.server.web.Paging;

/** The list of studies, and a study's page from the queue to its curves. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
public class StudyPages {
  private static final int PAGE_SIZE = 20;

  @CheckedTemplate(basePath = "study")
  static class Templates {
    static native TemplateInstance list(List<StudyJson> studies, Paging paging);

    static native TemplateInstance study(
        StudySheet sheet,
        List<BacktestRow> backtests,
        List<String> advice,
        List<SettingLine> shared,
        boolean mayView,
        boolean mayEdit);

    static native TemplateInstance changes(
        StudySheet sheet, List<BacktestRow> backtests, List<String> advice);
  }

  @Inject Caller caller;
  @Inject Studies studies;
  @Inject Results results;

  @GET
  public Response list(UriInfo request) {
    long team = caller.team(Permission.VIEW);
    Paging paging = Paging.of(request, PAGE_SIZE, studies.count(team));
    return Answers.page(Templates.list(studies.list(team, paging.offset(), PAGE_SIZE), paging));
  }

  @GET
  @Path("{id}")
  public Response show(long id) {
    Study study = studies.findToSee(id);
    return Answers.page(
        Templates.study(
            StudySheet.of(studies.withPoints(study)),
            backtests(study),
            studies.advice(study),
            sharedSettings(study),
            caller.may(Permission.VIEW, study.teamId),
            caller.may(Permission.EDIT, study.teamId)));
  }

  /** The parts of the page that change as runs end. */
  @GET
  @Path("{id}/points")
  public Response points(long id) {
    Study study = studies.find(id, Permission.VIEW);
    return Answers.page(
        Templates.changes(
            StudySheet.of(studies.withPoints(study)), backtests(study), studies.advice(study)));
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(long id) {
    studies.cancel(id);
    return Answers.seeOther("/studies/" + id);
  }

  @POST
  @Path("{id}/delete")
  public Response delete(long id) {
    studies.delete(id);
    return Answers.seeOther("/studies");
  }

  /** Those of the first method: each holds the rules' trials too. */
  private List<BacktestRow> backtests(Study study) {
    SweepParameter setting = study.setting();
    List<StudyPoint> points = Studies.points(study);
    Map<Run, String> labels = new LinkedHashMap<>();
    for (StudyPoint point : points) {
      if (point.run.method == points.get(0).run.method) {
        String value = setting.show(point.value, study.revision.currency);
        labels.put(
            point.run,
            MethodChoice.of(point.run.method).title() + ", " + setting.label() + " " + value);
      }
    }
    return BacktestRow.of(
        List.copyOf(labels.keySet()), run -> labels.getOrDefault(run, ""), results);
  }

  private static List<SettingLine> sharedSettings(Study study) {
    List<List<SettingLine>> runs =
        Studies.points(study).stream().map(point -> SettingLine.of(point.run)).toList();
    return runs.stream()
        .limit(1)
        .flatMap(List::stream)
        .filter(line -> runs.stream().allMatch(lines -> lines.contains(line)))
        .toList();
  }
}
