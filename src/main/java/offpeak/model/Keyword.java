package offpeak.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A constant that people name by a word, in a file, a flag or a request. */
public interface Keyword {
  String name();

  default String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The word for any constant. */
  static String idOf(Enum<?> constant) {
    return constant instanceof Keyword word ? word.id() : constant.name().toLowerCase(Locale.ROOT);
  }

  /** The constant that the text names, in any case; any other text is bad input. */
  static <E extends Enum<E>> E of(E[] constants, String text, String what) {
    for (E constant : constants) {
      if (idOf(constant).equalsIgnoreCase(text.strip())) {
        return constant;
      }
    }
    String known = Arrays.stream(constants).map(Keyword::idOf).collect(Collectors.joining(", "));
    throw BadInputException.mustBe(what, "one of " + known, text);
  }
}
