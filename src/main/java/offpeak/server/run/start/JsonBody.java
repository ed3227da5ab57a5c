package offpeak.server.run.start;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import offpeak.model.BadInputException;

/** Reads a request's body that holds a run's settings. */
public final class JsonBody {
  /** Room for 100,000 excluded cells. */
  private static final int MOST_BYTES = 8 << 20;

  private static final ObjectReader JSON =
      new ObjectMapper()
          .reader()
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  private JsonBody() {}

  /** An empty body is an empty object. */
  public static JsonNode read(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException("the settings are longer than the limit of 8 MB");
    }
    return bytes.length == 0 ? JSON.createObjectNode() : JSON.readTree(bytes);
  }
}
