package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.LongNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.model.Aim;
import offpeak.model.BadInputException;
import offpeak.model.Budget;
import offpeak.model.DateChoice;
import offpeak.model.TypedNumber;
import offpeak.model.Weekdays;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of setting is typed by people and held in JSON. The readers take a name for faults.
 *
 * @param json a value in the terms of {@link JsonWriter#any}
 */
record ValueType<T>(
    RunSetting.Shape shape,
    BiFunction<String, String, T> parse,
    Function<T, String> print,
    BiFunction<JsonNode, String, T> read,
    Function<T, @Nullable Object> json) {

  /** Quotes, as in CSV, protect an awkward id. */
  private static final Pattern ID = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^,\\s][^,]*");

  private static final Pattern SLOT_RANGE = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4}))?");

  static final ValueType<Double> NUMBER =
      literal(RunSetting.Shape.NUMBER, Values::number, Wording::plain);
  static final ValueType<Integer> WHOLE =
      literal(RunSetting.Shape.WHOLE, Values::whole, String::valueOf);
  static final ValueType<Long> LONG =
      literal(RunSetting.Shape.WHOLE, Values::wholeLong, String::valueOf);
  static final ValueType<Boolean> FLAG =
      new ValueType<>(
          RunSetting.Shape.FLAG,
          (text, what) -> !text.isBlank() && !text.equals("false"),
          String::valueOf,
          Values::flag,
          flag -> flag);
  static final ValueType<List<Double>> LEVELS =
      list((text, what) -> Levels.parse(text), Wording::plain, Values::number);
  static final ValueType<List<String>> IDS = list(ValueType::ids, ValueType::quoted, Values::text);
  static final ValueType<List<Integer>> SLOTS =
      list(ValueType::slots, String::valueOf, Values::whole);
  static final ValueType<Budget> BUDGET =
      new ValueType<>(
          RunSetting.Shape.TEXT,
          (text, what) -> Budget.parse(text),
          Budget::toString,
          ValueType::budget,
          budget ->
              switch (budget.kind()) {
                case AMOUNT -> budget.value();
                case PERCENT -> budget.toString();
                case NONE -> null;
              });

  static final ValueType<Aim> AIM = text(Aim::of);
  static final ValueType<Weekdays> WEEKDAYS = text(Weekdays::parse);

  /** A list where each date stands alone, as in a result file; else the text. */
  static final ValueType<DateChoice> DATES =
      new ValueType<>(
          RunSetting.Shape.TEXT,
          (text, what) -> DateChoice.parse(text),
          DateChoice::toString,
          (value, what) ->
              value.isArray()
                  ? DateChoice.of(Values.list(value, what, Values::date))
                  : DateChoice.parse(Values.text(value, what)),
          dates ->
              dates.spans().stream().allMatch(span -> span.first().equals(span.last()))
                  ? dates.listed()
                  : dates);

  /** A count from 1, or 0 where it is left out. */
  static final ValueType<Integer> LIMIT =
      new ValueType<>(
          RunSetting.Shape.WHOLE,
          (text, what) ->
              text.isBlank() ? 0 : limit(typed(RunSetting.Shape.WHOLE, text, what), what),
          most -> most == 0 ? "" : most.toString(),
          ValueType::limit,
          most -> most);

  private static int limit(JsonNode value, String what) {
    int most = Values.whole(value, what);
    if (most < 1) {
      throw new BadInputException(what + " must be 1 or more; leave it out for no limit");
    }
    return most;
  }

  private static <T> ValueType<T> text(Function<String, T> parse) {
    return new ValueType<>(
        RunSetting.Shape.TEXT,
        (text, what) -> parse.apply(text),
        String::valueOf,
        (value, what) -> parse.apply(Values.text(value, what)),
        value -> value);
  }

  private static <T> ValueType<T> literal(
      RunSetting.Shape shape, BiFunction<JsonNode, String, T> read, Function<T, String> print) {
    return new ValueType<>(
        shape,
        (text, what) -> read.apply(typed(shape, text, what), what),
        print,
        read,
        value -> value);
  }

  private static <T> ValueType<List<T>> list(
      BiFunction<String, String, List<T>> parse,
      Function<T, String> print,
      BiFunction<JsonNode, String, T> read) {
    return new ValueType<>(
        RunSetting.Shape.LIST,
        parse,
        values -> values.stream().map(print).collect(Collectors.joining(", ")),
        (values, what) -> Values.list(values, what, read),
        values -> values);
  }

  private static JsonNode typed(RunSetting.Shape shape, String text, String what) {
    return shape == RunSetting.Shape.WHOLE
        ? LongNode.valueOf(TypedNumber.whole(text, what))
        : DecimalNode.valueOf(TypedNumber.parse(text, what, "a number"));
  }

  private static List<String> ids(String text, String what) {
    return ID.matcher(text)
        .results()
        .map(id -> id.group(1) == null ? id.group().strip() : id.group(1).replace("\"\"", "\""))
        .toList();
  }

  private static String quoted(String id) {
    boolean plain = id.equals(id.strip()) && !id.contains(",") && !id.contains("\"");
    return plain ? id : "\"" + id.replace("\"", "\"\"") + "\"";
  }

  private static List<Integer> slots(String text, String what) {
    List<Integer> slots = new ArrayList<>();
    for (String part : ids(text, what)) {
      Matcher range = SLOT_RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
      int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 0 || last < first) {
        throw new BadInputException(
            what + " takes slots and rising ranges such as 0-5,18, but got \"" + part + "\"");
      }
      IntStream.rangeClosed(first, last).forEach(slots::add);
    }
    return slots;
  }

  private static Budget budget(JsonNode value, String what) {
    if (value.isNull() || value.isTextual()) {
      return value.isNull() ? Budget.NONE : Budget.parse(value.asText());
    }
    if (!value.isNumber()) {
      throw JsonFaults.wrongType(what, "an amount, a text such as \"5%\", or null", value);
    }
    return Budget.amount(Values.number(value, what));
  }
}
