package offpeak.formats;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import offpeak.model.Behaviour;
import offpeak.model.Economics;
import offpeak.model.Parameter;

/** Parameters as the members of a JSON object, such as the {@code behaviour} of a file. */
public final class ParametersJson {
  private ParametersJson() {}

  public static Map<Parameter, Double> read(String json) {
    return read(Entry.root(JsonReader.tree(json)), List.of(Parameter.values()));
  }

  public static String toJson(Map<Parameter, Double> values) {
    return JsonWriter.text(json -> write(values, json));
  }

  static Behaviour behaviour(Entry entry) {
    return Behaviour.of(read(entry, Parameter.BEHAVIOUR));
  }

  static Economics economics(Entry entry) {
    return Economics.of(read(entry, Parameter.ECONOMICS));
  }

  private static Map<Parameter, Double> read(Entry entry, List<Parameter> known) {
    entry.only(Parameter.keys(known));
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    known.stream()
        .filter(parameter -> entry.has(parameter.key()))
        .forEach(parameter -> values.put(parameter, entry.number(parameter.key())));
    return values;
  }

  static void write(Map<Parameter, Double> values, JsonWriter json) throws IOException {
    json.object();
    for (Map.Entry<Parameter, Double> value : Parameter.stated(values).entrySet()) {
      json.key(value.getKey().key()).value(value.getValue());
    }
    json.end();
  }
}
