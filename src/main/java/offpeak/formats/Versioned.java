package offpeak.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import offpeak.model.BadInputException;

/**
 * A file with a {@code format} key. That it is too new explains any other fault, so comes first.
 */
final class Versioned {
  static final String KEY = "format";
  static final int FORMAT = 1;

  /** The format of a scenario that has dates. */
  static final int WITH_DATES = 2;

  private final JsonReader json;
  private final int newest;
  private boolean formatRead;

  private Versioned(JsonReader json, int newest) {
    this.newest = newest;
    this.json = json;
  }

  /** Reads the file's outermost object, as {@link JsonReader#object} does. */
  static void read(JsonReader json, ObjectNode into, JsonReader.Streamer streamer)
      throws IOException {
    read(json, FORMAT, into, streamer);
  }

  /** The same for a file whose formats go up to {@code newest}. */
  static void read(JsonReader json, int newest, ObjectNode into, JsonReader.Streamer streamer)
      throws IOException {
    Versioned file = new Versioned(json, newest);
    try {
      json.object("the file", into, key -> key.equals(KEY) ? file.format() : streamer.took(key));
    } catch (BadInputException e) {
      if (!file.formatRead && file.seekFormat()) {
        file.format();
      }
      throw e;
    }
    if (!file.formatRead) {
      throw new BadInputException("the key \"format\" is missing; add \"format\": " + FORMAT);
    }
  }

  private boolean format() throws IOException {
    formatRead = true;
    JsonNode format = json.shallow();
    if (format.isNumber() && format.asDouble() > newest) {
      throw new BadInputException(
          "the file has format %s, which is newer than the format %s that this version reads; upgrade Offpeak"
              .formatted(format.asText(), newest));
    }
    if (!format.isNumber() || (format.asDouble() != FORMAT && format.asDouble() != newest)) {
      throw JsonFaults.wrongType(KEY, "the number " + FORMAT, format);
    }
    return true;
  }

  private boolean seekFormat() throws IOException {
    JsonParser parser = json.parser();
    try {
      while (parser.nextToken() != null && !parser.getParsingContext().inRoot()) {
        if (parser.hasToken(JsonToken.FIELD_NAME)
            && parser.getParsingContext().getNestingDepth() == 1
            && KEY.equals(parser.currentName())) {
          return parser.nextToken() != null;
        }
      }
      return false;
    } catch (JsonProcessingException | BadInputException laterFault) {
      return false;
    }
  }
}
