package offpeak.server.publishing;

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
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.tariff.CardView;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One schedule's page: for a proposal what it would change, and afterwards where it applies. */
@Path("/schedules")
@Produces(MediaType.TEXT_HTML)
public class PublicationPages {
  /** What the reader may do in the schedule's team. */
  record Rights(boolean view, boolean edit, boolean manage) {}

  record History(List<Stretch> replaces, List<Stretch> replacedBy) {}

  /** {@code objection} says why the reader may not approve it, though an owner. */
  record Pending(Reviews.Review review, Changes.Summary changes, @Nullable String objection) {
    public String replaces() {
      return review.replacedIds().stream().map(String::valueOf).collect(Collectors.joining(","));
    }
  }

  @CheckedTemplate(basePath = "publishing")
  static class Templates {
    static native TemplateInstance schedule(
        Standing standing,
        Rights rights,
        History history,
        CardView card,
        @Nullable Evidence evidence,
        @Nullable Pending pending);

    static native TemplateInstance card(Standing standing, CardView view);
  }

  @Inject Caller caller;
  @Inject Publications publications;
  @Inject Reviews reviews;
  @Inject Decisions decisions;
  @Inject ApprovalRule rule;

  @GET
  @Path("{id}")
  public Response show(long id, @RestQuery @Nullable String date) {
    return Forms.submit(Fields.NONE, () -> Answers.page(page(id, date)), () -> page(id, null));
  }

  @GET
  @Path("{id}/tariff")
  public Response card(long id, UriInfo request) {
    Publication publication = publications.find(id, Permission.SEE_PUBLISHED);
    return Answers.page(
        Templates.card(
            publications.standing(publication),
            CardView.paged(publications.words(publication), request)));
  }

  @POST
  @Path("{id}/approve")
  public Response approve(long id, Fields form) {
    return submit(
        id,
        form,
        () ->
            decisions.approve(
                id, Set.copyOf(FieldText.wholes(form.texts("replaces"), "replaces"))));
  }

  @POST
  @Path("{id}/reject")
  public Response reject(long id, Fields form) {
    return submit(id, form, () -> decisions.reject(id, form.text("reason")));
  }

  @POST
  @Path("{id}/withdraw")
  public Response withdraw(long id, Fields form) {
    return submit(id, form, () -> decisions.withdraw(id, form.text("from"), form.text("reason")));
  }

  @POST
  @Path("{id}/delete")
  public Response retract(long id) {
    return Forms.submit(
        Fields.NONE, () -> decisions.retract(id), "/schedules", () -> page(id, null));
  }

  private Response submit(long id, Fields form, Runnable decision) {
    return Forms.submit(form, decision, "/schedules/" + id, () -> page(id, null));
  }

  private TemplateInstance page(long id, @Nullable String date) {
    Publication publication = publications.find(id, Permission.SEE_PUBLISHED);
    Standing standing = publications.standing(publication);
    long team = publication.teamId;
    Reviews.Review review =
        standing.status() == Status.PROPOSED ? reviews.of(publication, date) : null;
    return Templates.schedule(
        standing,
        new Rights(
            caller.may(Permission.VIEW, team),
            caller.may(Permission.EDIT, team),
            caller.may(Permission.MANAGE, team)),
        new History(
            Stretch.gathered(Replacement.madeBy(publication)),
            Stretch.gathered(Replacement.undergoneBy(publication))),
        CardView.brief(publications.words(publication)),
        caller.may(Permission.VIEW, team) ? reviews.evidence(publication) : null,
        review == null
            ? null
            : new Pending(
                review, review.changes().summary(), rule.objection(publication).orElse(null)));
  }
}
