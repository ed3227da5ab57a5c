package offpeak.server.web;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Settings that take one of a few words. */
public final class Choices {
  private Choices() {}

  public static String id(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** The constant that the text names, or the usual one if there is no text. */
  public static <E extends Enum<E>> E of(@Nullable String text, String what, E usual) {
    if (FieldText.isBlank(text)) {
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
