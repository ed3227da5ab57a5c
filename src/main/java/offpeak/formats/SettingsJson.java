package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Restrictions;
import offpeak.model.Settings;

/** A run's method and settings as JSON. What is left out has its default. */
public final class SettingsJson {
  private static final String METHOD = "method";
  private static final String LEVELS = "levels";
  private static final String BUDGET = "budget";
  private static final String PENALTY = "overload_penalty";
  private static final String EXCLUDED_CELLS = "excluded_cells";
  private static final String EXCLUDED_SLOTS = "excluded_slots";
  private static final String COMMON = "common_schedule";
  private static final String DAYS = "days";
  private static final String SEED = "seed";
  private static final List<String> KEYS =
      List.of(METHOD, LEVELS, BUDGET, PENALTY, EXCLUDED_CELLS, EXCLUDED_SLOTS, COMMON, DAYS, SEED);

  private SettingsJson() {}

  public static Settings read(String json) {
    return read(JsonReader.tree(json));
  }

  public static Settings read(InputStream json) {
    return read(JsonReader.<JsonNode>read(json, JsonReader::tree));
  }

  /** Refuses any key that is neither a setting nor one of the caller's own {@code otherKeys}. */
  public static Settings read(JsonNode json, String... otherKeys) {
    List<String> keys = Stream.concat(KEYS.stream(), Stream.of(otherKeys)).toList();
    return read(Entry.root(json).only(keys), Settings.DEFAULT);
  }

  static Settings read(Entry entry, Settings defaults) {
    Restrictions restrictions =
        new Restrictions(
            entry.has(EXCLUDED_CELLS) ? entry.list(EXCLUDED_CELLS, Values::text) : List.of(),
            entry.has(EXCLUDED_SLOTS) ? entry.list(EXCLUDED_SLOTS, Values::whole) : List.of(),
            entry.flag(COMMON));
    return new Settings(
        Method.of(entry.get(METHOD, Values::text, defaults.method().id())),
        entry.has(LEVELS) ? entry.list(LEVELS, Values::number) : defaults.levels(),
        entry.isNull(BUDGET)
            ? Budget.NONE
            : entry.get(BUDGET, SettingsJson::budget, defaults.budget()),
        entry.get(PENALTY, Values::number, defaults.overloadPenalty()),
        restrictions,
        entry.get(DAYS, Values::whole, defaults.days()),
        entry.get(SEED, Values::wholeLong, defaults.seed()));
  }

  private static Budget budget(JsonNode value, String what) {
    if (value.isTextual()) {
      return Budget.parse(value.asText());
    }
    if (!value.isNumber()) {
      throw JsonFaults.wrongType(what, "an amount, a text such as \"5%\", or null", value);
    }
    return Budget.amount(Values.number(value, what));
  }

  /** The method, and the settings that it heeds. */
  public static String toJson(Settings settings) {
    return JsonWriter.text(
        json -> {
          json.object().key(METHOD).value(settings.method().id());
          writeMembers(settings, json);
          json.end();
        });
  }

  public static ObjectNode toTree(Settings settings) {
    return (ObjectNode) JsonReader.tree(toJson(settings));
  }

  /** Writes the settings, without the method, into an object that is open. */
  public static void writeMembers(Settings settings, JsonWriter json) throws IOException {
    if (settings.method().usesLadder()) {
      json.key(LEVELS).list();
      for (double level : settings.levels()) {
        json.value(level);
      }
      json.end();
      writeBudget(settings.budget(), json.key(BUDGET));
      json.key(PENALTY).value(settings.overloadPenalty());
    }
    if (settings.method().usesLadder() || !settings.restrictions().equals(Restrictions.NONE)) {
      writeRestrictions(settings.restrictions(), json);
    }
    json.key(DAYS).value(settings.days()).key(SEED).value(settings.seed());
  }

  private static void writeBudget(Budget budget, JsonWriter json) throws IOException {
    switch (budget.kind()) {
      case AMOUNT -> json.value(budget.value());
      case PERCENT -> json.value(budget.toString());
      case NONE -> json.nothing();
    }
  }

  private static void writeRestrictions(Restrictions restrictions, JsonWriter json)
      throws IOException {
    json.key(EXCLUDED_CELLS).list();
    for (String cell : restrictions.excludedCells()) {
      json.value(cell);
    }
    json.end().key(EXCLUDED_SLOTS).list();
    for (int slot : restrictions.excludedSlots()) {
      json.value(slot);
    }
    json.end().key(COMMON).value(restrictions.commonSchedule());
  }
}
