package offpeak.server.study;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.formats.ExportFormat;
import offpeak.formats.FrontierFile;
import offpeak.model.Frontier;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Downloads;
import offpeak.server.web.Forms;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

/** Follows and ends frontiers and sweeps. */
@Path("/api/studies")
@Tag(name = "Studies")
public class StudyApi {
  private static final int PAGE_SIZE = 20;

  /** One page of studies, newest first. */
  public record StudyList(List<StudyJson> studies, int page, long pages, long total) {}

  @Inject Caller caller;
  @Inject Studies studies;

  @GET
  @Operation(summary = "The team's frontiers and sweeps, newest first and 20 a page")
  public StudyList list(UriInfo request) {
    long team = caller.team(Permission.VIEW);
    Paging paging = Paging.of(request, PAGE_SIZE, studies.count(team));
    return new StudyList(
        studies.list(team, paging.offset(), PAGE_SIZE),
        paging.page(),
        paging.pages(),
        paging.total());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A study's status, and the figures of each point that is finished")
  public StudyJson get(long id) {
    return studies.withPoints(studies.findToSee(id));
  }

  @GET
  @Path("{id}/frontier")
  @Operation(summary = "A frontier's finished points in the command's format: json or csv")
  public Response file(long id, @RestQuery @DefaultValue("json") String format) {
    Study study = studies.find(id, Permission.VIEW);
    if (!study.isFrontier()) {
      throw Forms.conflict("study " + id + " is a sweep, not a frontier");
    }
    Frontier frontier = studies.frontier(study);
    String title = study.revision.scenario.name + " " + study.name;
    ExportFormat chosen = FrontierFile.format(format);
    return Downloads.file(title, chosen, out -> FrontierFile.write(frontier, chosen, out)).build();
  }

  @POST
  @Path("{id}/cancel")
  @Operation(summary = "Cancel the study's runs that have not ended")
  public StudyJson cancel(long id) {
    studies.cancel(id);
    return get(id);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Cancel and delete a study; its runs stay")
  public void delete(long id) {
    studies.delete(id);
  }
}
