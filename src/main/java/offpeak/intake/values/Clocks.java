package offpeak.intake.values;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time of day, such as 18:30:05.2+02:00, 6:30 PM or 18h30. */
public final class Clocks {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d\\d?)(?:[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,:](\\d{1,9}))?)?)?(?: ?h| ?uhr)?(?:"
              + " ?([ap])\\.? ?m\\.?)? ?(.*)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d\\d)(\\d\\d)(?:(\\d\\d)(?:[.,](\\d{1,9}))?)?(){0} ?(\\D.*|)");
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT)? ?([-+])(\\d\\d?)(?::?(\\d\\d))?(?: ?[\\[(].*| [A-Z]{3,4})?");
  private static final Pattern SPAN =
      Pattern.compile("(\\d\\d?(?::\\d\\d)?h?) ?(?:-|to) ?(\\d\\d?(?::\\d\\d)?h?)");

  /** Abbreviations that name one offset the world over; CST and IST do not. */
  private static final Map<String, Integer> HOURS_AHEAD =
      Map.ofEntries(
          Map.entry("Z", 0),
          Map.entry("UTC", 0),
          Map.entry("GMT", 0),
          Map.entry("WET", 0),
          Map.entry("WEST", 1),
          Map.entry("CET", 1),
          Map.entry("CEST", 2),
          Map.entry("EET", 2),
          Map.entry("EEST", 3),
          Map.entry("JST", 9),
          Map.entry("EST", -5),
          Map.entry("EDT", -4),
          Map.entry("PDT", -7));

  private static final int FARTHEST_HOURS = 14;

  private Clocks() {}

  /** A time of day alone, or the start of a span such as 08:00-09:00; else null. */
  public static @Nullable Stamp alone(String text) {
    Matcher span = SPAN.matcher(text);
    return parse(Stamp.NONE, span.matches() ? span.group(1) : text);
  }

  /** Whether a time is marked as daylight saving time. */
  public static boolean isSummerTime(String text) {
    return text.endsWith("DST") || text.endsWith("(DST)");
  }

  /** The time of day that a text gives on a day, or null. */
  static @Nullable Stamp parse(int day, String text) {
    Matcher clock = COMPACT.matcher(text);
    if (!clock.matches()) {
      clock = CLOCK.matcher(text);
      if (!clock.matches()) {
        return null;
      }
    }
    int millis = millis(clock);
    // Huawei marks summer time, and names no zone.
    String zoneName =
        isSummerTime(clock.group(6)) && clock.group(6).length() <= "(DST)".length()
            ? ""
            : clock.group(6);
    ZoneId zone = zoneName.isEmpty() ? null : zone(zoneName);
    return millis < 0 || (zone == null && !zoneName.isEmpty())
        ? null
        : new Stamp(day, millis, zone);
  }

  private static int millis(Matcher clock) {
    int hour = number(clock.group(1));
    int minute = number(clock.group(2));
    int second = number(clock.group(3));
    String half = clock.group(5);
    if (minute > 59 || second > 60 || (half != null && hour > 12)) {
      return -1;
    }
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    int fraction = clock.group(4) == null ? 0 : number((clock.group(4) + "00").substring(0, 3));
    // A leap second stays in its minute.
    int millis = hour * Stamp.HOUR + minute * Stamp.MINUTE + Math.min(second, 59) * 1000 + fraction;
    return millis > Stamp.DAY ? -1 : millis;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static @Nullable ZoneId zone(String name) {
    Integer hours = HOURS_AHEAD.get(name.toUpperCase(Locale.ROOT));
    if (hours != null) {
      return ZoneOffset.ofHours(hours);
    }
    Matcher offset = OFFSET.matcher(name);
    try {
      if (offset.matches() && number(offset.group(2)) <= FARTHEST_HOURS) {
        int sign = offset.group(1).equals("-") ? -1 : 1;
        return ZoneOffset.ofHoursMinutes(
            sign * number(offset.group(2)), sign * number(offset.group(3)));
      }
      return name.contains("/") ? ZoneId.of(name.replaceAll("[\\[\\]]", "")) : null;
    } catch (DateTimeException e) {
      return null;
    }
  }
}
