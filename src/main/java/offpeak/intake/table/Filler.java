package offpeak.intake.table;

import java.util.regex.Pattern;

/** Recognises the rows that reports put between and below their data. */
public final class Filler {
  private static final int LONGEST_LABEL = 60;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand |sub-? ?)?totals?|sum|summe|gesamt(summe|ergebnis)?|totale?("
              + " g[eé]n[eé]ral)?|totaal|итого|合计|总计|合計)( (of )?(all"
              + " )?(rows|records|users|cells))?(\\s*[:=(].*)?");
  private static final Pattern REMARK =
      Pattern.compile(
          "(?is)(#|```).*|\\(?\\d+ (rows?|records?)( \\w+)?[.)]*|end of (report|file|data)\\.?");
  private static final Pattern RULE = Pattern.compile("[-=+_*:,;| ]*");

  private Filler() {}

  /** Whether a row that starts with this text would be taken for a row of totals. */
  public static boolean isTotal(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_LABEL
        && Character.isLetter(text.charAt(0))
        && !hasDigitInLabel(text)
        && TOTAL.matcher(text).matches();
  }

  /** Spares most ids the pattern, in which digits can only follow a colon, a sign or a bracket. */
  private static boolean hasDigitInLabel(String text) {
    for (int i = 0; i < text.length() && ":=(".indexOf(text.charAt(i)) < 0; i++) {
      if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  /** Whether a row that is not empty is a total, a comment, a count of rows or a ruled line. */
  static boolean is(Row row) {
    int start = row.start();
    String first = row.get(start);
    if (start + 1 == row.extent() && REMARK.matcher(first).matches()) {
      return true;
    }
    if (!Character.isLetterOrDigit(first.charAt(0))) {
      return row.fields().stream().allMatch(RULE.asMatchPredicate());
    }
    return isTotal(first);
  }
}
