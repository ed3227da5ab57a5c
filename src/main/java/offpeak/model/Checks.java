package offpeak.model;

import java.math.BigDecimal;

/** The checks that the model's types share, so that they word a fault alike. */
final class Checks {
  private Checks() {}

  static void id(String id, String kind) {
    if (id.isBlank()) {
      throw new BadInputException(kind + " has an empty id");
    }
    if (id.length() > Limits.ID_LENGTH) {
      throw new BadInputException(
          "%s \"%s…\" has an id longer than %s characters"
              .formatted(kind, id.substring(0, 20), Limits.ID_LENGTH));
    }
    text(id, kind + "'s id");
  }

  /**
   * Text must survive a database and a spreadsheet, which hold no control characters, and UTF-8,
   * which cannot write half of a surrogate pair.
   */
  static void text(String text, String what) {
    for (int i = 0; i < text.length(); ) {
      int letter = text.codePointAt(i);
      if (letter < ' ' || Character.getType(letter) == Character.SURROGATE) {
        throw new BadInputException(
            "%s \"%s\" holds %s"
                .formatted(
                    what,
                    text.replaceAll("[\\p{Cc}\\p{Cs}]", "?"),
                    letter < ' '
                        ? "a control character"
                        : "half of a character (the lone surrogate U+%X)".formatted(letter)));
      }
      i += Character.charCount(letter);
    }
  }

  static void positive(double value, String what) {
    if (!isPositive(value)) {
      throw new BadInputException(
          what + " must be above 0 and at most 1000000000, but is " + plain(value));
    }
  }

  static boolean isPositive(double value) {
    return value > 0 && value <= Limits.MAGNITUDE;
  }

  static void within(double value, double least, double most, String what) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s must be from %s to %s, but is %s"
              .formatted(what, plain(least), plain(most), plain(value)));
    }
  }

  static String named(String kind, String id) {
    return kind + " \"" + id + "\"";
  }

  static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
  }

  static String plain(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
