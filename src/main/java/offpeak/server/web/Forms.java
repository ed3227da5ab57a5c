package offpeak.server.web;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Supplier;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** How a page answers its form: onward if it is accepted, else again with the reason. */
public final class Forms {
  private static final String TYPED = "typed";
  private static final String REFUSAL = "refusal";
  private static final Set<Integer> MENDABLE = Set.of(409, 429);

  /** Why a form was refused. The page's script repeats the reason beside the field. */
  public record Refusal(String reason, String field) {}

  private Forms() {}

  /**
   * Runs an action. If it is refused, {@code again} is shown with the reason and what was typed.
   */
  public static Response submit(
      Fields typed, Supplier<Response> action, Supplier<TemplateInstance> again) {
    try {
      return action.get();
    } catch (BadInputException e) {
      Refusal refusal = new Refusal(String.valueOf(e.getMessage()), e.field());
      return Answers.page(400, keeping(typed, again.get()).setAttribute(REFUSAL, refusal));
    } catch (ClientErrorException e) {
      int status = e.getResponse().getStatus();
      if (!MENDABLE.contains(status)) {
        throw e;
      }
      return Answers.page(status, refusing(e.getMessage(), keeping(typed, again.get())));
    }
  }

  public static Response submit(
      Fields typed, Runnable action, String next, Supplier<TemplateInstance> again) {
    return submit(
        typed,
        () -> {
          action.run();
          return Answers.seeOther(next);
        },
        again);
  }

  /** The page with what was typed still in its fields. */
  public static TemplateInstance keeping(Fields typed, TemplateInstance page) {
    return page.setAttribute(TYPED, typed);
  }

  /** The page with a reason, if there is one, that concerns no single field. */
  public static TemplateInstance refusing(@Nullable String reason, TemplateInstance page) {
    return reason == null ? page : page.setAttribute(REFUSAL, new Refusal(reason, ""));
  }

  @TemplateExtension(namespace = "form")
  static @Nullable Refusal refusal(@TemplateAttribute(REFUSAL) @Nullable Object refusal) {
    return (Refusal) refusal;
  }

  /** What was typed into a field of a form that comes back, or else what the field starts with. */
  @TemplateExtension(namespace = "form")
  static Object typed(@TemplateAttribute(TYPED) @Nullable Object typed, String name, Object start) {
    return typed instanceof Fields form && form.has(name)
        ? String.join(", ", form.texts(name))
        : start;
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
