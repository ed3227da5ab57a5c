package offpeak.server.editing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import offpeak.server.web.Typed;
import org.jspecify.annotations.Nullable;

/** Settings that take one of a few words. */
final class Choices {
  private Choices() {}

  static String id(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** The constant that the text names, or the usual one if there is no text. */
  static <E extends Enum<E>> E of(@Nullable String text, String what, E usual) {
    if (Typed.isBlank(text)) {
      return usual;
    }
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    String known = all.stream().map(Choices::id).collect(Collectors.joining(", "));
    return all.stream()
        .filter(choice -> id(choice).equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s must be one of %s, but is \"%s\"".formatted(what, known, text)));
  }
}
