package offpeak.formats;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.model.BadInputException;

/**
 * A list of numbers as people type it. Commas part its entries, unless semicolons do, which leaves
 * the comma free for decimals.
 */
public final class TypedList {
  private static final Pattern TIGHT = Pattern.compile("\\d{1,20},\\d{1,20}");
  private static final Pattern SPACED = Pattern.compile(",\\h+[\\d.]*\\d");

  /** Such as 2,5%, which would be an amount of 2 and a share of 5%. */
  private static final Pattern TORN_SHARE = Pattern.compile("(?<![\\d.])\\d{1,2},\\d{1,2}\\h*%");

  private TypedList() {}

  /** The entries; a comma that could be a decimal mark as well is refused. */
  public static List<String> split(String text, String what) {
    if (text.contains(";")) {
      return entries(text.strip().replaceFirst(";$", ""), ";");
    }
    Matcher tight = TIGHT.matcher(text);
    if (SPACED.matcher(text).find() && tight.find()) {
      throw ambiguous(tight.group(), what);
    }
    return entries(text, ",");
  }

  /** For a list in which a percent sign changes what an entry means. */
  static List<String> splitAmountsAndShares(String text, String what) {
    Matcher torn = TORN_SHARE.matcher(text);
    if (!text.contains(";") && torn.find()) {
      throw ambiguous(torn.group(), what);
    }
    return split(text, what);
  }

  private static List<String> entries(String text, String mark) {
    return Arrays.stream(text.split(mark, -1)).map(String::strip).toList();
  }

  private static BadInputException ambiguous(String typed, String what) {
    return new BadInputException(
            "%s: \"%s\" could be one number or two; write %s or %s, or put semicolons between them all"
                .formatted(what, typed, typed.replace(',', '.'), typed.replace(",", ", ")))
        .about(what);
  }
}
