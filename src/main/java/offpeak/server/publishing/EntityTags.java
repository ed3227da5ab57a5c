package offpeak.server.publishing;

import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Answers 304 to a caller who has the answer already. */
final class EntityTags {
  private EntityTags() {}

  /** By RFC 9110's weak comparison. The framework's would miss a tag that has lost its W/. */
  static Response.ResponseBuilder unlessKnown(
      EntityTag tag, @Nullable String ifNoneMatch, Supplier<Response.ResponseBuilder> answer) {
    String known = FieldText.text(ifNoneMatch);
    boolean listed = known.equals("*") || known.contains('"' + tag.getValue() + '"');
    return (listed ? Response.notModified() : answer.get()).tag(tag);
  }
}
