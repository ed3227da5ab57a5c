package offpeak.intake.values;

import java.text.Normalizer;
import java.util.regex.Pattern;
import offpeak.intake.table.ReadOptions.DecimalMark;
import offpeak.intake.table.Row;
import org.jspecify.annotations.Nullable;

/** The forms of a written number, taken one at a time. */
public final class Numbers {
  /** Room for the smallest double without an exponent. */
  private static final int LONGEST = 400;

  private static final Pattern WITH_POINT = form("\\.", ",");
  private static final Pattern WITH_COMMA = form(",", ".");

  /** What exports write where a counter is missing, or a formula divides by one that is 0. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)[<(\\[]?(null|nil|none|nan|n[./]?[ad]\\.?|blank|empty|missing|no ?data|undefined|-?inf(inity)?)[>)\\]]?"
              + "|#?(div)?/0!?|#(n/a|null!|num!|value!)|[-–—/?*.]+");

  private Numbers() {}

  /** Whether a field is empty, or holds what exports write in the place of a number. */
  public static boolean isMissing(String field) {
    return field.isEmpty()
        || (!Character.isDigit(field.charAt(0))
            && (Ids.isMissing(field) || NO_NUMBER.matcher(field).matches()));
  }

  /** The text without a percent sign at its end. */
  public static String withoutPercent(String text) {
    return text.endsWith("%") ? Row.trim(text.substring(0, text.length() - 1)) : text;
  }

  /** Thousands may be grouped by the other mark, a space or an apostrophe, also in lakhs. */
  private static Pattern form(String decimal, String other) {
    String group = "[" + other + " '’]";
    String whole =
        "(\\d+|[1-9]\\d{0,2}(" + group + "\\d{3})+|[1-9]\\d?(,\\d\\d)+" + group + "\\d{3})";
    return Pattern.compile(
        "[-+]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d{1,3})?");
  }

  /** The text with full-width digits, narrow spaces and the minus sign as their ASCII kin. */
  static String ascii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replace('\u2013', '-');
      }
    }
    return text;
  }

  /** The number as Java writes it, or null if the text is no number with this decimal mark. */
  static @Nullable String plain(String text, DecimalMark mark) {
    boolean point = mark == DecimalMark.POINT;
    if (text.length() > LONGEST || !(point ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      return null;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == (point ? '.' : ',')) {
        plain.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '-') {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** Whether the text is one to 19 digits and nothing else. */
  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 20;
  }

  /** The value with a decimal point if it can have one, else with a comma, else NaN. */
  public static double guess(String text) {
    String plain = plain(ascii(text), DecimalMark.POINT);
    plain = plain == null ? plain(ascii(text), DecimalMark.COMMA) : plain;
    return plain == null ? Double.NaN : Double.parseDouble(plain);
  }
}
