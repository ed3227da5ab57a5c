package offpeak.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import offpeak.model.BadInputException;
import offpeak.model.Pilot;
import offpeak.model.Pilot.Outlook;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotWords;

/** A pilot's plan and its measurement as JSON. The keys are their records' components. */
public final class PilotJson {
  static final String KEY = "pilot";

  private static final String TREATED = "treated";
  private static final String CONTROL = "control";
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private PilotJson() {}

  /** The cells, and beside them the members of the outlook. */
  public static ObjectNode toTree(Pilot pilot) {
    ObjectNode tree = MAPPER.createObjectNode();
    pilot.treated().forEach(tree.putArray(TREATED)::add);
    pilot.control().forEach(tree.putArray(CONTROL)::add);
    return pilot.outlook() == null
        ? tree
        : tree.setAll(MAPPER.<ObjectNode>valueToTree(pilot.outlook()));
  }

  /** The measurement, after its verdict. */
  public static ObjectNode toTree(Measurement measured) {
    ObjectNode tree = MAPPER.createObjectNode().put(Versioned.KEY, Versioned.FORMAT);
    return tree.put("verdict", PilotWords.verdict(measured))
        .setAll(MAPPER.<ObjectNode>valueToTree(measured));
  }

  public static Pilot readPilot(String json) {
    return read(JsonReader.tree(json));
  }

  public static Measurement readMeasurement(String json) {
    return bind(JsonReader.tree(json), Measurement.class);
  }

  /** A pilot that was written by hand needs only its cells. */
  static Pilot read(JsonNode tree) {
    Entry entry = Entry.named(KEY, tree);
    return new Pilot(
        entry.list(TREATED, Values::text),
        entry.has(CONTROL) ? entry.list(CONTROL, Values::text) : List.of(),
        entry.has("detectable_effect") && entry.has("warnings") ? bind(tree, Outlook.class) : null);
  }

  private static <T> T bind(JsonNode tree, Class<T> type) {
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          "pilot: its figures are not as Offpeak writes them; keep only treated and control");
    }
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(Measurement measured, OutputStream out) throws IOException {
    JsonWriter.write(out, json -> write(toTree(measured), json));
  }

  /** Each member gets a line, and so does each row of a member that is a table. */
  static void write(ObjectNode tree, JsonWriter json) throws IOException {
    json.object().block();
    for (Map.Entry<String, JsonNode> member : tree.properties()) {
      json.key(member.getKey());
      if (member.getValue().path(0).isObject()) {
        json.list().block();
        for (JsonNode row : member.getValue()) {
          json.raw(row.toString());
        }
        json.end();
      } else {
        json.raw(member.getValue().toString());
      }
    }
    json.end();
  }
}
