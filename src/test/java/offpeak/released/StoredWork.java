package offpeak.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import offpeak.testing.Api;

/**
 * What a release's backup holds. Its secrets open nothing but that made-up data.
 *
 * @param link the path of a read-only link
 * @param answers what the release answered to the token, by route, in the order of asking
 */
record StoredWork(
    String email,
    String password,
    String token,
    String link,
    List<Solved> solved,
    Map<String, JsonNode> answers) {
  static final ObjectMapper JSON = new ObjectMapper();

  /** A finished run, and the body that started it. */
  record Solved(long scenario, int revision, String settings, long run) {}

  static StoredWork read(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return JSON.readValue(in, StoredWork.class);
    }
  }

  void write(Path file) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      JSON.writerWithDefaultPrettyPrinter().writeValue(out, this);
    }
  }

  /** The body of a GET that must answer 200: its JSON, or else its text. */
  static JsonNode answer(Api api, String route) throws IOException {
    Response answer = api.given().urlEncodingEnabled(false).get(route);
    if (answer.statusCode() != 200) {
      throw new AssertionError(route + ": " + answer.statusCode() + " " + answer.asString());
    }
    return answer.contentType().contains("json")
        ? JSON.readTree(answer.asByteArray())
        : TextNode.valueOf(answer.asString());
  }
}
