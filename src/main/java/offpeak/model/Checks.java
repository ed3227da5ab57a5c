package offpeak.model;

/** The checks that all readers share, so that they word a fault alike. */
public final class Checks {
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
          what + " must be above 0 and at most 1000000000, but is " + Wording.plain(value));
    }
  }

  static boolean isPositive(double value) {
    return value > 0 && value <= Limits.MAGNITUDE;
  }

  public static void within(double value, double least, double most, String what) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s must be from %s to %s, but is %s"
              .formatted(what, Wording.plain(least), Wording.plain(most), Wording.plain(value)));
    }
  }
}
