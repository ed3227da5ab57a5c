package offpeak.server.web;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** How a page answers its form: onward if it is accepted, else again with the reason. */
public final class Forms {
  private static final String FIELD = "refusedField";
  private static final Set<Integer> MENDABLE = Set.of(409, 429);

  private Forms() {}

  /** Runs an action; {@code again} gives the form once more, with the reason for a refusal. */
  public static Response submit(
      Supplier<Response> action, Function<String, TemplateInstance> again) {
    try {
      return action.get();
    } catch (BadInputException e) {
      return Answers.page(
          400, again.apply(String.valueOf(e.getMessage())).setAttribute(FIELD, e.field()));
    } catch (ClientErrorException e) {
      int status = e.getResponse().getStatus();
      if (!MENDABLE.contains(status)) {
        throw e;
      }
      return Answers.page(status, again.apply(String.valueOf(e.getMessage())));
    }
  }

  public static Response submit(
      Runnable action, String next, Function<String, TemplateInstance> again) {
    return submit(
        () -> {
          action.run();
          return Answers.seeOther(next);
        },
        again);
  }

  /** For the page's script, which puts the reason beside that field. */
  @TemplateExtension(namespace = "form")
  static String refusedField(@TemplateAttribute(FIELD) @Nullable Object field) {
    return Objects.toString(field, "");
  }

  /** A share as it is typed: in percent. Text that is no number stays as it is. */
  @TemplateExtension(namespace = "form")
  static String inPercent(Object share) {
    try {
      return Figures.plain(new BigDecimal(share.toString()).movePointRight(2));
    } catch (NumberFormatException e) {
      return share.toString();
    }
  }

  /** A request that is well formed, but does not fit how things stand. */
  public static ClientErrorException conflict(String reason) {
    return new ClientErrorException(reason, Response.Status.CONFLICT);
  }
}
