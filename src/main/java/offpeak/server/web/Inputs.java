package offpeak.server.web;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Checks of what people type, shared by forms and the API so that both word a fault alike. */
public final class Inputs {
  private static final int NAME_LENGTH = 120;
  private static final int EMAIL_LENGTH = 254;
  private static final int NOTE_LENGTH = 4000;
  private static final int MOST_DAYS = 3650;
  private static final Pattern EMAIL = Pattern.compile("(?U)[^@\\s]+@[^@\\s]+");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]");

  private Inputs() {}

  /** One line that is not empty. */
  public static String name(@Nullable String value, String what) {
    return required(text(value, what, NAME_LENGTH).replaceAll("\\s+", " "), what);
  }

  public static String email(@Nullable String value) {
    String email = required(text(value, "email", EMAIL_LENGTH), "email").toLowerCase(Locale.ROOT);
    if (!EMAIL.matcher(email).matches()) {
      throw new BadInputException("email must be an address such as analyst@example.org");
    }
    return email;
  }

  /** Any number of lines, or none. */
  public static String note(@Nullable String value, String what) {
    return text(value, what, NOTE_LENGTH);
  }

  public static String required(String text, String what) {
    if (text.isEmpty()) {
      throw new BadInputException(what + " must not be empty");
    }
    return text;
  }

  /** The end of a life of so many days from now; null, for no end, if none are given. */
  public static @Nullable Instant expiry(@Nullable String days) {
    if (days == null || days.isBlank()) {
      return null;
    }
    int count = days.strip().matches("\\d{1,4}") ? Integer.parseInt(days.strip()) : 0;
    if (count < 1 || count > MOST_DAYS) {
      throw new BadInputException("expires_in_days must be a whole number from 1 to " + MOST_DAYS);
    }
    return Instant.now().plus(Duration.ofDays(count));
  }

  private static String text(@Nullable String value, String what, int longest) {
    String text = value == null ? "" : value.replace("\r\n", "\n").strip();
    if (text.length() > longest) {
      throw new BadInputException("%s must be at most %s characters".formatted(what, longest));
    }
    if (CONTROL.matcher(text).find()) {
      throw new BadInputException(what + " holds a control character");
    }
    return text;
  }
}
