package offpeak.server.sharing;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import offpeak.server.access.Permission;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Comments on runs and saved comparisons. */
@Path("/api/comments")
@Tag(name = "Sharing")
public class CommentApi {
  record NewComment(@Nullable String text) {}

  @Inject Subjects subjects;
  @Inject Comments comments;

  @GET
  @Operation(summary = "The comments on a run or a comparison, oldest first")
  public List<Comments.Shown> list(@BeanParam About about) {
    return comments.on(subjects.find(about, Permission.VIEW));
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Comment on a run or a comparison")
  public Comments.Shown add(@BeanParam About about, NewComment body) {
    return comments.add(subjects.find(about, Permission.VIEW), body.text());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a comment, as its author or an owner")
  public void delete(long id) {
    comments.delete(id);
  }
}
