package offpeak.intake.values;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the length of a counter's period, such as 15 min, 1 hour, PT900S, daily or 3600. */
public final class Lengths {
  private static final int DAY = 86_400;
  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,7})(?:[.,]0+)?[ -]?([a-z()]*)");
  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):(\\d\\d)(?::00)?");
  private static final Pattern HEADED_UNIT =
      Pattern.compile(".*[^a-z](s|secs?|seconds?|mins?|minutes?|h|hours?)[^a-z]*");
  private static final Map<String, Integer> NAMED =
      Map.of(
          "hour", 3600, "hourly", 3600, "day", DAY, "daily", DAY, "week", 7 * DAY, "weekly",
          7 * DAY, "month", 30 * DAY, "monthly", 30 * DAY);

  /** The periods that networks count over. They tell the unit of a bare number. */
  private static final Set<Integer> USUAL_MINUTES = Set.of(5, 10, 15, 30, 60, 120, 1440);

  private Lengths() {}

  /** The seconds that a field under a header states, or 0 if it states none. */
  public static long seconds(String field, String header) {
    String text = field.toLowerCase(Locale.ROOT);
    Matcher amount = AMOUNT.matcher(text);
    if (amount.matches()) {
      int number = Integer.parseInt(amount.group(1));
      Matcher headed = HEADED_UNIT.matcher(header.toLowerCase(Locale.ROOT));
      String unit =
          amount.group(2).isEmpty() && headed.matches() ? headed.group(1) : amount.group(2);
      return unit.isEmpty() ? bare(number) : (long) number * unit(unit);
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return 3600L * Integer.parseInt(clock.group(1)) + 60L * Integer.parseInt(clock.group(2));
    }
    try {
      return text.startsWith("p")
          ? Math.max(0, Duration.parse(text).toSeconds())
          : NAMED.getOrDefault(text, 0);
    } catch (DateTimeParseException e) {
      return 0;
    }
  }

  private static long bare(int number) {
    if (USUAL_MINUTES.contains(number)) {
      return 60L * number;
    }
    return number % 60 == 0 && USUAL_MINUTES.contains(number / 60) ? number : 0;
  }

  private static int unit(String name) {
    return switch (name.charAt(0)) {
      case 's' -> 1;
      case 'm' -> name.startsWith("mo") ? 30 * DAY : name.equals("ms") ? 0 : 60;
      case 'h' -> 3600;
      case 'd' -> DAY;
      case 'w' -> 7 * DAY;
      default -> 0;
    };
  }
}
