package offpeak.intake.values;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads a date, a time of day or both from one field. */
public final class Stamps {
  private static final int LONGEST = 80;
  private static final int FIRST_DAY = (int) LocalDate.of(1980, 1, 1).toEpochDay();
  private static final int LAST_DAY = (int) LocalDate.of(2099, 12, 31).toEpochDay();

  private static final String THEN_CLOCK = "(?:(?:[Tt_:-]|,? +(?:at |- )?|(?<=日))(\\d.*))?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年] ?(\\d\\d?|\\p{L}{3,})[-/.月] ?(\\d\\d?)[日.]?" + THEN_CLOCK);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[Tt_ -]?(\\d\\d.*))");
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)" + THEN_CLOCK);
  private static final Pattern DAY_NAME_YEAR =
      Pattern.compile(
          "(\\d\\d?)(?:st|nd|rd|th|er|\\.)?[-/ ]?(?:de )?(\\p{L}{3,})\\.?,?[-/ ]?(?:de"
              + " )?(\\d{4}|\\d\\d)"
              + THEN_CLOCK);
  private static final Pattern NAME_DAY_YEAR =
      Pattern.compile(
          "(\\p{L}{3,})\\.?[-/ ]+(\\d\\d?)(?:st|nd|rd|th)?[-/, ]+(\\d{4}|\\d\\d)" + THEN_CLOCK);
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\p{L}{3,} +\\d\\d?) (\\d\\d:.*) (\\d{4})");
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");

  private Stamps() {}

  /**
   * What a field says, or null if it is no time. {@code order} is asked only for a date such as
   * 01/02/2024.
   */
  public static @Nullable Stamp parse(String field, Supplier<DateOrder> order) {
    if (field.isEmpty() || field.length() > LONGEST) {
      return null;
    }
    String text = Numbers.ascii(field);
    Stamp stamp = text.indexOf(':') < 0 ? NumericStamps.parse(text) : null;
    if (stamp == null && !Numbers.isDigits(text)) {
      stamp = written(withoutWeekday(text), order);
    }
    return stamp != null && stamp.hasDate() && (stamp.day() < FIRST_DAY || stamp.day() > LAST_DAY)
        ? null
        : stamp;
  }

  /** What a field says if its day comes first, else if its month does: enough to tell a time. */
  public static @Nullable Stamp guess(String field) {
    Stamp stamp = parse(field, () -> DateOrder.DMY);
    return stamp == null ? parse(field, () -> DateOrder.MDY) : stamp;
  }

  private static String withoutWeekday(String text) {
    if (!Character.isLetter(text.charAt(0))) {
      return text;
    }
    String rest = WEEKDAY.matcher(text).replaceFirst("");
    Matcher yearLast = YEAR_LAST.matcher(rest);
    return yearLast.matches() ? yearLast.replaceFirst("$1 $3 $2") : rest;
  }

  private static @Nullable Stamp written(String text, Supplier<DateOrder> order) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches() || date.usePattern(COMPACT).matches()) {
      return stamp(date, 1, 2, 3);
    }
    if (date.usePattern(NUMBERS).matches()) {
      return switch (order.get()) {
        case DMY -> stamp(date, 3, 2, 1);
        case MDY -> stamp(date, 3, 1, 2);
        case YMD -> stamp(date, 1, 2, 3);
      };
    }
    if (date.usePattern(DAY_NAME_YEAR).matches()) {
      return stamp(date, 3, 2, 1);
    }
    if (date.usePattern(NAME_DAY_YEAR).matches()) {
      return stamp(date, 3, 1, 2);
    }
    // A bare number is a time of day only where its column says how to read it.
    return Double.isNaN(Numbers.guess(text)) ? Clocks.alone(text) : null;
  }

  private static @Nullable Stamp stamp(Matcher date, int year, int month, int dayOfMonth) {
    String name = date.group(month);
    int number =
        Numbers.isDigits(name)
            ? Integer.parseInt(name)
            : MonthNames.NUMBERS.getOrDefault(Names.key(name), 0);
    int day = day(date.group(year), number, date.group(dayOfMonth));
    if (day == Stamp.NONE) {
      return null;
    }
    return date.group(4) == null
        ? new Stamp(day, Stamp.NONE, null)
        : Clocks.parse(day, date.group(4));
  }

  /** Days since 1970, or {@link Stamp#NONE} if there is no such date. */
  static int day(String year, int month, String dayOfMonth) {
    int number = Integer.parseInt(year);
    int century = year.length() > 2 ? 0 : number < 80 ? 2000 : 1900;
    try {
      return (int) LocalDate.of(century + number, month, Integer.parseInt(dayOfMonth)).toEpochDay();
    } catch (DateTimeException e) {
      return Stamp.NONE;
    }
  }

  /** Loaded only for a file that names its months. */
  private static final class MonthNames {
    static final Map<String, Integer> NUMBERS = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3));
      for (String language : List.of("en", "fr", "de", "es", "it", "pt", "nl")) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            numbers.putIfAbsent(
                Names.key(month.getDisplayName(style, Locale.forLanguageTag(language))),
                month.getValue());
          }
        }
      }
      return numbers;
    }
  }
}
