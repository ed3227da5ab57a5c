package offpeak.server.web;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads what was typed into a form or an address. A fault names the field and the text. */
public final class FieldText {
  private FieldText() {}

  public static double number(@Nullable String text, String field) {
    double value = decimal(text, field, "a number such as 1.5").doubleValue();
    if (!Double.isFinite(value)) {
      throw refusal(text, field, "a number of ordinary size");
    }
    return value;
  }

  public static double number(@Nullable String text, String field, double ifBlank) {
    return isBlank(text) ? ifBlank : number(text, field);
  }

  public static long whole(@Nullable String text, String field) {
    try {
      return decimal(text, field, "a whole number").longValueExact();
    } catch (ArithmeticException e) {
      throw refusal(text, field, "a whole number");
    }
  }

  public static long whole(@Nullable String text, String field, long ifBlank) {
    return isBlank(text) ? ifBlank : whole(text, field);
  }

  public static int integer(@Nullable String text, String field) {
    long value = whole(text, field);
    if (value != (int) value) {
      throw refusal(text, field, "a smaller whole number");
    }
    return (int) value;
  }

  public static int integer(@Nullable String text, String field, int ifBlank) {
    return isBlank(text) ? ifBlank : integer(text, field);
  }

  public static LocalDate date(@Nullable String text, String field) {
    try {
      return LocalDate.parse(text(text));
    } catch (DateTimeParseException e) {
      throw refusal(text, field, "a date such as 2027-03-28");
    }
  }

  /** The text without the spaces around it; empty if the field was not sent. */
  public static String text(@Nullable String text) {
    return text == null ? "" : text.strip();
  }

  public static boolean isBlank(@Nullable String text) {
    return text(text).isEmpty();
  }

  private static BigDecimal decimal(@Nullable String text, String field, String expected) {
    try {
      return new BigDecimal(text(text));
    } catch (NumberFormatException e) {
      throw refusal(text, field, expected);
    }
  }

  private static BadInputException refusal(@Nullable String text, String field, String expected) {
    String found = isBlank(text) ? "empty" : "\"" + text + "\"";
    return new BadInputException("%s must be %s, but is %s".formatted(field, expected, found));
  }
}
