package offpeak.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import offpeak.testing.Api;

/** The operations of OpenAPI, after whose ids a generated client names its methods. */
final class Operations {
  private Operations() {}

  /** Lines such as {@code /api/runs/{} get RunApi_show}. */
  static SortedSet<String> of(Api api) throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    JsonNode paths = StoredWork.answer(api, "/q/openapi?format=json").get("paths");
    for (Map.Entry<String, JsonNode> path : paths.properties()) {
      String route = path.getKey().replaceAll("\\{\\w+}", "{}");
      for (Map.Entry<String, JsonNode> verb : path.getValue().properties()) {
        if (verb.getValue().has("operationId")) {
          String id = verb.getValue().get("operationId").asText();
          lines.add(route + " " + verb.getKey() + " " + id);
        }
      }
    }
    return lines;
  }
}
