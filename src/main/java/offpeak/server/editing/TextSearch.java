package offpeak.server.editing;

import java.util.Locale;
import java.util.function.Predicate;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Finds ids by a part of them, in any case. */
public record TextSearch(String part) implements Predicate<String> {
  public static TextSearch of(@Nullable String typed) {
    return new TextSearch(FieldText.text(typed).toLowerCase(Locale.ROOT));
  }

  @Override
  public boolean test(String id) {
    return part.isEmpty() || id.toLowerCase(Locale.ROOT).contains(part);
  }
}
