package offpeak.server.web;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Checks;
import offpeak.model.Keyword;
import offpeak.model.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Reads what was typed into a form or an address. A fault names the field and the text. */
public final class FieldText {
  private FieldText() {}

  public static double number(@Nullable String text, String field) {
    return TypedNumber.number(text(text), field);
  }

  public static double number(@Nullable String text, String field, double ifBlank) {
    return isBlank(text) ? ifBlank : number(text, field);
  }

  public static long whole(@Nullable String text, String field) {
    return TypedNumber.whole(text(text), field);
  }

  public static long whole(@Nullable String text, String field, long ifBlank) {
    return isBlank(text) ? ifBlank : whole(text, field);
  }

  public static int integer(@Nullable String text, String field) {
    return TypedNumber.integer(text(text), field);
  }

  public static int integer(@Nullable String text, String field, int ifBlank) {
    return isBlank(text) ? ifBlank : integer(text, field);
  }

  public static @Nullable Integer integerOrNull(@Nullable String text, String field) {
    return isBlank(text) ? null : integer(text, field);
  }

  /** The different numbers in {@code 7,9}, or in several values as checkboxes send them. */
  public static List<Long> wholes(List<String> texts, String field) {
    return texts.stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .filter(id -> !id.isBlank())
        .map(id -> whole(id, "each of " + field))
        .distinct()
        .toList();
  }

  /** One of {@code count} slots, classes or the like, counted from 0. */
  public static int position(@Nullable String text, String field, int count, int ifBlank) {
    int position = integer(text, field, ifBlank);
    Checks.within(position, 0, count - 1, field);
    return position;
  }

  public static <E extends Enum<E>> E keyword(@Nullable String text, String field, E ifBlank) {
    E[] constants = ifBlank.getDeclaringClass().getEnumConstants();
    return isBlank(text) ? ifBlank : Keyword.of(constants, text(text), field);
  }

  public static LocalDate date(@Nullable String text, String field) {
    try {
      return LocalDate.parse(text(text));
    } catch (DateTimeParseException e) {
      throw BadInputException.mustBe(field, "a date such as 2027-03-28", text(text));
    }
  }

  public static LocalDate date(@Nullable String text, String field, LocalDate ifBlank) {
    return isBlank(text) ? ifBlank : date(text, field);
  }

  public static @Nullable LocalDate dateOrNull(@Nullable String text, String field) {
    return isBlank(text) ? null : date(text, field);
  }

  /** The text without the spaces around it; empty if the field was not sent. */
  public static String text(@Nullable String text) {
    return text == null ? "" : text.strip();
  }

  public static boolean isBlank(@Nullable String text) {
    return text(text).isEmpty();
  }
}
