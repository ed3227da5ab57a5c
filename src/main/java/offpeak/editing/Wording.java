package offpeak.editing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How changes and refusals name things and figures. */
final class Wording {
  /** More things than this are summed up, not listed. */
  static final int LISTED = 5;

  private Wording() {}

  static String named(String kind, String id) {
    return kind + " \"" + id + "\"";
  }

  static String whole(long value) {
    return String.format(Locale.US, "%,d", value);
  }

  /** Every digit, so that two different values never read alike. */
  static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  static String counted(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as {@code cell "A"} or {@code 7 cells ("A", "B", "C", "D", "E" and 2 more)}. */
  static String several(String kind, List<String> ids) {
    if (ids.size() == 1) {
      return named(kind, ids.get(0));
    }
    String first =
        ids.stream().limit(LISTED).map(id -> "\"" + id + "\"").collect(Collectors.joining(", "));
    String rest = ids.size() > LISTED ? " and " + whole(ids.size() - LISTED) + " more" : "";
    return counted(ids.size(), kind) + " (" + first + rest + ")";
  }

  static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Such as {@code 100 → 120 users (+20%)}. */
  static String usersChange(long before, long after) {
    String change = whole(before) + " → " + counted(after, "user");
    if (before == 0 || before == after) {
      return change;
    }
    String percent = String.format(Locale.US, "%+,.1f", 100.0 * (after - before) / before);
    return change + " (" + percent.replace(".0", "") + "%)";
  }
}
