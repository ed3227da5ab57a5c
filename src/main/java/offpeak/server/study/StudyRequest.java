package offpeak.server.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import offpeak.formats.SettingsJson;
import offpeak.model.BadInputException;
import offpeak.model.FrontierRequest;
import offpeak.model.Method;
import offpeak.model.Settings;
import org.jspecify.annotations.Nullable;

/** The body that starts a study: a run's settings, and what to vary. */
record StudyRequest(StudyPlan plan, @Nullable Integer revision) {
  static StudyRequest frontier(JsonNode json) {
    return read(json, settings(json, "budgets"), SweepParameter.BUDGET, "budgets");
  }

  static StudyRequest sweep(JsonNode json) {
    Settings base = settings(json, "setting", "values", "run");
    return read(json, base, SweepParameter.of(json.path("setting").asText("")), "values");
  }

  private static Settings settings(JsonNode json, String... ownKeys) {
    Stream<String> shared = Stream.of("methods", "name", "revision", "reuse");
    return SettingsJson.read(
        json, Stream.concat(Stream.of(ownKeys), shared).toArray(String[]::new));
  }

  private static StudyRequest read(
      JsonNode json, Settings base, SweepParameter setting, String valuesKey) {
    List<String> values =
        has(json, valuesKey, StudyRequest::isFlatList, "a list of numbers or texts")
            ? texts(json.get(valuesKey))
            : setting.split(setting.usualValues());
    boolean allMethods = setting == SweepParameter.BUDGET && !json.hasNonNull("method");
    List<Method> usualMethods =
        allMethods ? FrontierRequest.DEFAULT_METHODS : List.of(base.method());
    List<Method> methods =
        has(json, "methods", StudyRequest::isFlatList, "a list of methods")
            ? texts(json.get("methods")).stream().map(Method::of).toList()
            : usualMethods;
    Long run =
        has(json, "run", JsonNode::isIntegralNumber, "a run's id")
            ? json.get("run").asLong()
            : null;
    if (run != null && !setting.replays()) {
      throw new BadInputException("only a sweep over behaviour takes a run to replay");
    }
    String name = has(json, "name", JsonNode::isTextual, "text") ? json.get("name").asText() : "";
    boolean reuse =
        !has(json, "reuse", JsonNode::isBoolean, "true or false") || json.get("reuse").asBoolean();
    return new StudyRequest(
        new StudyPlan(setting, values, methods, base, run, name, reuse),
        has(json, "revision", JsonNode::isInt, "a whole number")
            ? json.get("revision").asInt()
            : null);
  }

  private static boolean has(JsonNode json, String key, Predicate<JsonNode> fits, String expected) {
    if (json.hasNonNull(key) && !fits.test(json.get(key))) {
      throw new BadInputException(key + " must be " + expected);
    }
    return json.hasNonNull(key);
  }

  private static boolean isFlatList(JsonNode json) {
    return json.isArray() && entries(json).allMatch(JsonNode::isValueNode);
  }

  /** As in a run's settings, a budget of null is no limit. */
  private static List<String> texts(JsonNode list) {
    return entries(list).map(entry -> entry.asText("none")).toList();
  }

  private static Stream<JsonNode> entries(JsonNode list) {
    return StreamSupport.stream(list.spliterator(), false);
  }
}
