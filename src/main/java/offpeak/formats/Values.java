package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;

/** Takes a JSON value as one type, or says why {@code what} is not of that type. */
final class Values {
  private Values() {}

  static <T> List<T> list(JsonNode values, String what, BiFunction<JsonNode, String, T> type) {
    if (!values.isArray()) {
      throw JsonFaults.wrongType(what, JsonFaults.LIST, values);
    }
    String each = "each entry of " + what;
    List<T> list = new ArrayList<>(values.size());
    values.forEach(value -> list.add(type.apply(value, each)));
    return list;
  }

  static String text(JsonNode value, String what) {
    if (!value.isTextual()) {
      throw JsonFaults.wrongType(what, JsonFaults.TEXT, value);
    }
    return value.textValue();
  }

  static double number(JsonNode value, String what) {
    if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
      throw JsonFaults.wrongType(what, JsonFaults.NUMBER, value);
    }
    return value.doubleValue();
  }

  /** Also takes 24.0, which is how some programs write 24. */
  static long wholeLong(JsonNode value, String what) {
    if (!value.isNumber()
        || !Double.isFinite(value.doubleValue())
        || !value.canConvertToExactIntegral()) {
      throw JsonFaults.wrongType(what, JsonFaults.WHOLE, value);
    }
    if (!value.canConvertToLong()) {
      throw JsonFaults.outOfRange(what, value);
    }
    return value.longValue();
  }

  static int whole(JsonNode value, String what) {
    long whole = wholeLong(value, what);
    if (whole != (int) whole) {
      throw JsonFaults.outOfRange(what, value);
    }
    return (int) whole;
  }

  static boolean flag(JsonNode value, String what) {
    if (!value.isBoolean()) {
      throw JsonFaults.wrongType(what, "true or false", value);
    }
    return value.booleanValue();
  }

  static LocalDate date(JsonNode value, String what) {
    String text = text(value, what);
    try {
      return DateChoice.date(text);
    } catch (BadInputException e) {
      throw e.at(what);
    }
  }
}
