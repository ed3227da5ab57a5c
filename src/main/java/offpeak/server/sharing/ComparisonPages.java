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
import java.util.stream.Collectors;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import offpeak.server.web.Paging;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The addresses of saved comparisons, and the parts of the compare page that save and list them.
 */
@Path("/comparisons")
@Produces(MediaType.TEXT_HTML)
public class ComparisonPages {
  private static final int LATEST = 10;

  /** The runs on the page, and what they are saved as. */
  record Saving(String runs, boolean oneTeam, boolean mayEdit, List<Comparison> saved) {}

  @CheckedTemplate(basePath = "sharing")
  static class Templates {
    static native TemplateInstance saving(Saving saving, @Nullable String done);

    static native TemplateInstance latestComparisons(List<Comparison> comparisons, Paging paging);
  }

  @Inject Caller caller;
  @Inject Comparisons comparisons;

  @GET
  @Path("{id}")
  public Response open(long id) {
    return Answers.seeOther(comparisons.find(id, Permission.VIEW).pageAddress());
  }

  @GET
  @Path("latest")
  public Response latest(UriInfo request) {
    Paging paging = Paging.of(request, LATEST, comparisons.count());
    return Answers.page(Templates.latestComparisons(comparisons.list(paging), paging));
  }

  @GET
  @Path("saving")
  public Response form(@RestQuery List<String> runs) {
    return Answers.page(Templates.saving(saving(FieldText.wholes(runs, "runs")), null));
  }

  @POST
  @Path("saving")
  public Response save(
      @RestQuery List<String> runs,
      Fields form,
      @RestHeader("HX-Current-URL") @Nullable String page) {
    List<Long> ids = FieldText.wholes(runs, "runs");
    return submit(
        ids,
        form,
        "Saved for the team.",
        () -> comparisons.save(ids, form.text("name"), viewOf(page)));
  }

  @POST
  @Path("{id}")
  public Response change(
      long id, Fields form, @RestHeader("HX-Current-URL") @Nullable String page) {
    List<Long> ids = comparisons.find(id, Permission.EDIT).runs;
    return submit(
        ids,
        form,
        "The name and the view are saved.",
        () -> comparisons.change(id, form.text("name"), viewOf(page)));
  }

  @POST
  @Path("{id}/delete")
  public Response delete(long id) {
    List<Long> ids = comparisons.delete(id).runs;
    return Answers.page(Templates.saving(saving(ids), "The comparison is no longer saved."));
  }

  private Response submit(List<Long> ids, Fields form, String done, Runnable action) {
    return Forms.submit(
        form,
        () -> {
          action.run();
          return Answers.page(Templates.saving(saving(ids), done));
        },
        () -> Templates.saving(saving(ids), null));
  }

  private Saving saving(List<Long> ids) {
    String runs = ids.stream().map(String::valueOf).collect(Collectors.joining(","));
    List<Long> teams = comparisons.teamsOf(ids);
    if (teams.size() != 1) {
      return new Saving(runs, false, false, List.of());
    }
    long team = teams.get(0);
    return new Saving(
        runs, true, caller.may(Permission.EDIT, team), comparisons.withRuns(team, ids));
  }

  private static String viewOf(@Nullable String page) {
    return FieldText.text(page).replaceFirst("#.*", "").replaceFirst("^[^?]*\\??", "");
  }
}
