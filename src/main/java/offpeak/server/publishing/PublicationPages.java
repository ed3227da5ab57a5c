package offpeak.server.publishing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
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

  /** What the forms hold: empty at first, and what was typed after a refusal. */
  record Typing(@Nullable String from, @Nullable String reason) {
    static final Typing NONE = new Typing(null, null);
  }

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
        @Nullable Pending pending,
        Typing typing,
        @Nullable String error);

    static native TemplateInstance card(Standing standing, CardView view);
  }

  private final Caller caller;
  private final Publications publications;
  private final Reviews reviews;
  private final Decisions decisions;
  private final ApprovalRule rule;

  PublicationPages(
      Caller caller,
      Publications publications,
      Reviews reviews,
      Decisions decisions,
      ApprovalRule rule) {
    this.rule = rule;
    this.caller = caller;
    this.publications = publications;
    this.reviews = reviews;
    this.decisions = decisions;
  }

  @GET
  @Path("{id}")
  public Response show(long id, @RestQuery @Nullable String date) {
    return Forms.submit(
        () -> Answers.page(page(id, date, Typing.NONE, null)),
        error -> page(id, null, Typing.NONE, error));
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
    return submit(id, Typing.NONE, () -> decisions.approve(id, ids(form.text("replaces"))));
  }

  @POST
  @Path("{id}/reject")
  public Response reject(long id, Fields form) {
    return submit(
        id, new Typing(null, form.text("reason")), () -> decisions.reject(id, form.text("reason")));
  }

  @POST
  @Path("{id}/withdraw")
  public Response withdraw(long id, Fields form) {
    return submit(
        id,
        new Typing(form.text("from"), form.text("reason")),
        () -> decisions.withdraw(id, form.text("from"), form.text("reason")));
  }

  @POST
  @Path("{id}/delete")
  public Response retract(long id) {
    return Forms.submit(
        () -> decisions.retract(id), "/schedules", error -> page(id, null, Typing.NONE, error));
  }

  private Response submit(long id, Typing typing, Runnable decision) {
    return Forms.submit(decision, "/schedules/" + id, error -> page(id, null, typing, error));
  }

  private TemplateInstance page(
      long id, @Nullable String date, Typing typing, @Nullable String error) {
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
                review, review.changes().summary(), rule.objection(publication).orElse(null)),
        typing,
        error);
  }

  private static Set<Long> ids(@Nullable String listed) {
    return Arrays.stream(FieldText.text(listed).split(","))
        .filter(id -> !id.isBlank())
        .map(id -> FieldText.whole(id, "each of replaces"))
        .collect(Collectors.toSet());
  }
}
