package offpeak.server.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ForbiddenException;
import java.time.Instant;
import java.util.List;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Numbered;
import offpeak.server.access.Permission;
import offpeak.server.web.Inputs;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Whoever may see a run or a comparison may comment on it. */
@ApplicationScoped
@Transactional
class Comments {
  /** A comment, and whether the caller may delete it. */
  @Schema(name = "Comment")
  record Shown(long id, String author, String text, Instant createdAt, boolean deletable) {}

  private final Caller caller;
  private final Audit audit;
  private final Subjects subjects;

  Comments(Caller caller, Audit audit, Subjects subjects) {
    this.caller = caller;
    this.audit = audit;
    this.subjects = subjects;
  }

  /** Oldest first. */
  List<Shown> on(Subject subject) {
    return Comment.<Comment>list(subject.property() + " = ?1 order by id", subject.id()).stream()
        .map(comment -> shown(comment, subject))
        .toList();
  }

  Shown add(Subject subject, @Nullable String text) {
    Comment comment = new Comment();
    comment.attachTo(subject);
    comment.text = Inputs.required(Inputs.note(text, "the comment"), "the comment");
    comment.authorId = caller.accountId();
    comment.author = caller.name();
    comment.createdAt = Instant.now();
    comment.persist();
    // Without its text, which could then never be deleted.
    audit.record(
        subject.teamId(), "comment.added", "commented on " + subject.described(), subject.path());
    return shown(comment, subject);
  }

  /** Returns what the comment was about. */
  Subject delete(long id) {
    Comment comment = Numbered.require(Comment.class, id);
    Subject subject = subjects.of(comment, Permission.VIEW);
    if (!mayDelete(comment, subject)) {
      throw new ForbiddenException("Only its author or an owner may delete a comment.");
    }
    comment.delete();
    String summary = "deleted a comment by %s on %s".formatted(comment.author, subject.described());
    audit.record(subject.teamId(), "comment.deleted", summary, subject.path());
    return subject;
  }

  private boolean mayDelete(Comment comment, Subject subject) {
    return caller.may(Permission.MANAGE, subject.teamId())
        || (comment.authorId != null && comment.authorId.equals(caller.accountId()));
  }

  private Shown shown(Comment comment, Subject subject) {
    return new Shown(
        comment.id, comment.author, comment.text, comment.createdAt, mayDelete(comment, subject));
  }
}
