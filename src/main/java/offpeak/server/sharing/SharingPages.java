package offpeak.server.sharing;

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
import offpeak.server.web.Answers;
import offpeak.server.web.Paging;

/** The lists of what is starred, saved and shared, and where a read-only link leads. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class SharingPages {
  private static final int PAGE_SIZE = 25;

  @CheckedTemplate(basePath = "sharing")
  static class Templates {
    static native TemplateInstance saved(
        List<Subject> starred, List<Comparison> comparisons, Paging paging);

    static native TemplateInstance teamLinks(List<SharedLinks.Link> links);
  }

  @Inject Stars stars;
  @Inject Comparisons comparisons;
  @Inject SharedLinks links;

  @GET
  @Path("saved")
  public Response saved(UriInfo request) {
    Paging paging = Paging.of(request, PAGE_SIZE, comparisons.count());
    return Answers.page(Templates.saved(stars.list(), comparisons.list(paging), paging));
  }

  @GET
  @Path("links")
  public Response links() {
    return Answers.page(Templates.teamLinks(links.ofTeam()));
  }

  @POST
  @Path("links/{id}/revoke")
  public Response revoke(long id) {
    links.revoke(id);
    return Answers.seeOther("/links");
  }

  @GET
  @Path("shared/{secret}")
  public Response open(String secret) {
    return Answers.seeOther(links.open(secret));
  }
}
