package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Method;
import offpeak.model.Restrictions;
import offpeak.model.Settings;

/** A run's method and settings as JSON. What is left out has its default. */
public final class SettingsJson {
  private static final String METHOD = "method";

  private SettingsJson() {}

  public static Settings read(String json) {
    return read(JsonReader.tree(json));
  }

  public static Settings read(InputStream json) {
    return read(JsonReader.<JsonNode>read(json, JsonReader::tree));
  }

  /** Refuses any key that is neither a setting nor one of the caller's own {@code otherKeys}. */
  public static Settings read(JsonNode json, String... otherKeys) {
    List<String> keys = new ArrayList<>(List.of(METHOD));
    Arrays.stream(RunSetting.values()).map(RunSetting::key).forEach(keys::add);
    keys.addAll(List.of(otherKeys));
    return read(Entry.root(json).only(keys), Settings.DEFAULT);
  }

  static Settings read(Entry entry, Settings defaults) {
    Settings settings =
        defaults.withMethod(Method.of(entry.get(METHOD, Values::text, defaults.method().id())));
    for (RunSetting setting : RunSetting.values()) {
      // Only a budget tells null, which is no limit, from a key that is left out.
      if (entry.has(setting.key())
          || (setting == RunSetting.BUDGET && entry.isNull(setting.key()))) {
        Settings before = settings;
        settings = entry.get(setting.key(), (value, what) -> setting.read(before, value));
      }
    }
    return settings;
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
    for (RunSetting setting : RunSetting.values()) {
      if (isStated(setting, settings)) {
        json.key(setting.key()).any(setting.json(settings));
      }
    }
  }

  private static boolean isStated(RunSetting setting, Settings settings) {
    boolean heeded = setting.isHeededBy(settings.method());
    return switch (setting) {
      case EXCLUDED_CELLS, EXCLUDED_SLOTS, COMMON_SCHEDULE ->
          heeded || !settings.restrictions().equals(Restrictions.NONE);
      default -> setting.isOptional() ? !setting.isDefault(settings) : heeded;
    };
  }
}
