package offpeak.server.run.start;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import offpeak.formats.SettingsJson;
import offpeak.model.BadInputException;
import offpeak.model.Settings;
import offpeak.server.run.RunLabels;
import org.jspecify.annotations.Nullable;

/** The body that starts a run: a method, its settings, and perhaps labels and a revision. */
record RunRequest(Settings settings, RunLabels labels, @Nullable Integer revision, boolean reuse) {
  /** An empty body asks for the defaults. */
  static RunRequest read(InputStream body) throws IOException {
    JsonNode json = JsonBody.read(body);
    Settings settings = SettingsJson.read(json, "name", "note", "revision", "reuse");
    require(json, "name", json.path("name").isTextual(), "text");
    require(json, "note", json.path("note").isTextual(), "text");
    require(json, "revision", json.path("revision").isInt(), "a whole number");
    require(json, "reuse", json.path("reuse").isBoolean(), "true or false");
    return new RunRequest(
        settings,
        new RunLabels(json.path("name").asText(""), json.path("note").asText("")),
        json.hasNonNull("revision") ? json.path("revision").asInt() : null,
        json.path("reuse").asBoolean());
  }

  private static void require(JsonNode json, String key, boolean fits, String expected) {
    if (json.hasNonNull(key) && !fits) {
      throw new BadInputException(key + " must be " + expected);
    }
  }
}
