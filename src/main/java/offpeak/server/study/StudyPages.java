package offpeak.server.study;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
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
        StudySheet sheet, List<SettingLine> shared, boolean mayEdit);

    static native TemplateInstance changes(StudySheet sheet);
  }

  private final Caller caller;
  private final Studies studies;

  StudyPages(Caller caller, Studies studies) {
    this.caller = caller;
    this.studies = studies;
  }

  @GET
  public Response list(UriInfo request) {
    long team = caller.team(Permission.VIEW);
    Paging paging = Paging.of(request, PAGE_SIZE, studies.count(team));
    return Answers.page(Templates.list(studies.list(team, paging.offset(), PAGE_SIZE), paging));
  }

  @GET
  @Path("{id}")
  public Response show(long id) {
    Study study = studies.find(id, Permission.VIEW);
    return Answers.page(
        Templates.study(
            StudySheet.of(studies.withPoints(study)),
            sharedSettings(study),
            caller.may(Permission.EDIT, study.teamId)));
  }

  /** The parts of the page that change as runs end. */
  @GET
  @Path("{id}/points")
  public Response points(long id) {
    Study study = studies.find(id, Permission.VIEW);
    return Answers.page(Templates.changes(StudySheet.of(studies.withPoints(study))));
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
