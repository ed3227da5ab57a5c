package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import offpeak.model.BadInputException;
import offpeak.model.Origin;
import offpeak.model.Origins;

/** A scenario's stated origins as a JSON object, in its file and in the database. */
public final class OriginsJson {
  private OriginsJson() {}

  public static String text(Origins origins) {
    return JsonWriter.text(json -> write(origins, json));
  }

  public static Map<String, Origin> parse(String text) {
    return read(JsonReader.tree(text), "origins");
  }

  static void write(Origins origins, JsonWriter json) throws IOException {
    json.object();
    for (Map.Entry<String, Origin> entry : origins.stated().entrySet()) {
      json.key(entry.getKey()).value(entry.getValue().id());
    }
    json.end();
  }

  static Map<String, Origin> read(JsonNode object, String what) {
    Entry entry = Entry.named(what, object);
    Map<String, Origin> origins = new HashMap<>();
    object
        .fieldNames()
        .forEachRemaining(key -> origins.put(key, entry.get(key, OriginsJson::origin)));
    return origins;
  }

  static Origin origin(JsonNode value, String what) {
    String id = Values.text(value, what);
    try {
      return Origin.of(id);
    } catch (BadInputException e) {
      throw e.at(what);
    }
  }
}
