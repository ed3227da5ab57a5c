package offpeak.server.sharing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** The parts that a run's or a comparison's page loads: its star, its comments and its links. */
@Path("/discussion")
@Produces(MediaType.TEXT_HTML)
public class DiscussionPages {
  @CheckedTemplate(basePath = "sharing")
  static class Templates {
    static native TemplateInstance discussion(
        Subject subject,
        List<Comments.Shown> comments,
        boolean mayShare,
        List<SharedLinks.Link> links);

    static native TemplateInstance comments(Subject subject, List<Comments.Shown> comments);

    static native TemplateInstance links(
        Subject subject, List<SharedLinks.Link> links, SharedLinks.@Nullable NewLink created);

    static native TemplateInstance star(Subject subject, boolean starred);
  }

  @Inject Caller caller;
  @Inject Subjects subjects;
  @Inject Stars stars;
  @Inject Comments comments;
  @Inject SharedLinks links;

  @GET
  public Response show(@BeanParam About about) {
    Subject subject = subjects.find(about, Permission.VIEW);
    boolean mayShare = caller.may(Permission.EDIT, subject.teamId());
    return Answers.page(
        Templates.discussion(
            subject, comments.on(subject), mayShare, mayShare ? links.to(subject) : List.of()));
  }

  @GET
  @Path("star")
  public Response star(@BeanParam About about) {
    Subject subject = subjects.find(about, Permission.VIEW);
    return Answers.page(Templates.star(subject, stars.has(subject)));
  }

  @POST
  @Path("star")
  public Response setStar(@BeanParam About about, Fields form) {
    boolean starred = form.flag("starred");
    Subject subject = subjects.find(about, Permission.VIEW);
    stars.set(subject, starred);
    return Answers.page(Templates.star(subject, starred));
  }

  @POST
  @Path("comments")
  public Response comment(@BeanParam About about, Fields form) {
    Subject subject = subjects.find(about, Permission.VIEW);
    return Forms.submit(
        form,
        () -> {
          comments.add(subject, form.text("text"));
          return Answers.page(Templates.comments(subject, comments.on(subject)));
        },
        () -> Templates.comments(subject, comments.on(subject)));
  }

  /** {@code text} is a comment that is still being written. */
  @POST
  @Path("comments/{id}/delete")
  public Response deleteComment(long id, Fields form) {
    Subject subject = comments.delete(id);
    return Answers.page(Forms.keeping(form, Templates.comments(subject, comments.on(subject))));
  }

  @POST
  @Path("links")
  public Response share(@BeanParam About about, Fields form) {
    Subject subject = subjects.find(about, Permission.EDIT);
    return Forms.submit(
        form,
        () -> {
          SharedLinks.NewLink created =
              links.create(subject, form.text("label"), form.text("days"));
          return Answers.page(Templates.links(subject, links.to(subject), created));
        },
        () -> Templates.links(subject, links.to(subject), null));
  }

  @POST
  @Path("links/{id}/revoke")
  public Response revoke(long id) {
    Subject subject = links.revoke(id);
    return Answers.page(Templates.links(subject, links.to(subject), null));
  }
}
