package offpeak.model;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * A number as someone typed it, with a decimal point or a decimal comma, and perhaps with its
 * thousands marked. What could be read in two ways is refused, never guessed.
 */
public final class TypedNumber {
  private static final int LONGEST = 400;
  private static final Pattern PLAIN = signed("(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern BY_COMMAS = signed("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern BY_POINTS = signed("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern BY_SPACES = signed("[1-9]\\d{0,2}([\\h'’]\\d{3})+([.,]\\d*)?");
  private static final Pattern ONE_COMMA = signed("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern ONE_POINT = signed("[1-9]\\d{0,2}\\.\\d{3}");

  private TypedNumber() {}

  /** A fault says that {@code what} must be what is {@code expected}. */
  public static BigDecimal parse(String text, String what, String expected) {
    String typed = text.strip().replace('−', '-');
    if (typed.length() > LONGEST) {
      throw BadInputException.mustBe(what, expected, text);
    }
    if (ONE_COMMA.matcher(typed).matches()) {
      throw ambiguous(typed, what);
    }
    if (PLAIN.matcher(typed).matches() || BY_SPACES.matcher(typed).matches()) {
      return new BigDecimal(typed.replaceAll("[\\h'’]", "").replace(',', '.'));
    }
    if (BY_COMMAS.matcher(typed).matches()) {
      return new BigDecimal(typed.replace(",", ""));
    }
    if (BY_POINTS.matcher(typed).matches()) {
      return new BigDecimal(typed.replace(".", "").replace(',', '.'));
    }
    throw BadInputException.mustBe(what, expected, text);
  }

  public static double number(String text, String what) {
    double value = parse(text, what, "a number such as 1.5").doubleValue();
    if (!Double.isFinite(value)) {
      throw BadInputException.mustBe(what, "a number of ordinary size", text);
    }
    return value;
  }

  public static int integer(String text, String what) {
    long value = whole(text, what);
    if (value != (int) value) {
      throw BadInputException.mustBe(what, "a smaller whole number", text);
    }
    return (int) value;
  }

  /** Also takes 24.0, which is how some programs write 24. */
  public static long whole(String text, String what) {
    try {
      long whole = parse(text, what, "a whole number").longValueExact();
      if (ONE_POINT.matcher(text.strip()).matches()) {
        throw ambiguous(text.strip(), what);
      }
      return whole;
    } catch (ArithmeticException e) {
      throw BadInputException.mustBe(what, "a whole number", text);
    }
  }

  private static BadInputException ambiguous(String typed, String what) {
    String decimal = Wording.plain(Double.parseDouble(typed.replace(',', '.')));
    return new BadInputException(
            "%s is \"%s\", which can be read in two ways; write %s or %s"
                .formatted(what, typed, typed.replaceAll("[.,]", ""), decimal))
        .about(what);
  }

  private static Pattern signed(String digits) {
    return Pattern.compile("[+-]?" + digits);
  }
}
