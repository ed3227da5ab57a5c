package offpeak.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Counts, lists and quotations, as every message, report and page words them. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Wording() {}

  public static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Such as {@code 1 cell} or {@code 2,000 cells}. */
  public static String counted(long count, String noun) {
    return whole(count) + " " + plural(count, noun);
  }

  public static String plural(long count, String noun) {
    return count == 1 ? noun : noun + "s";
  }

  /** Every digit and no grouping, so that two different values never read alike. */
  public static String plain(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A share with every digit, such as {@code 12.5%}. */
  public static String percent(double share) {
    return plain(BigDecimal.valueOf(share).movePointRight(2).doubleValue()) + "%";
  }

  /** Such as {@code a, b and c}. */
  public static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** Someone's text in quotes, short and safe to print. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return '"' + printable(shown) + '"';
  }

  /** Such as {@code cell "A"}. */
  public static String named(String kind, String id) {
    return kind + " \"" + printable(id) + "\"";
  }

  /** A control character from a file could break a message's line, or steer a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
