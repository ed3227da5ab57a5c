package offpeak.server.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.restassured.response.Response;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import offpeak.testing.Api;

/** Holds the API's answers to its OpenAPI document: their status, their type and every key. */
final class DescribedAnswers {
  private final JsonNode document;
  private final Map<Route, JsonNode> answers = new HashMap<>();
  private final Map<JsonNode, JsonSchema> schemas = new HashMap<>();

  DescribedAnswers(Api api) {
    document = json(api.given().get("/q/openapi?format=json"));
    for (JsonNode schema : document.at("/components/schemas")) {
      if (schema.has("properties") && !schema.has("additionalProperties")) {
        ((ObjectNode) schema).put("additionalProperties", false);
      }
    }
    for (var path : document.get("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        Route route = new Route(operation.getKey().toUpperCase(Locale.ROOT), path.getKey());
        answers.put(route, operation.getValue().get("responses"));
      }
    }
  }

  void check(Row row, Response answer) {
    if (!row.path().startsWith("/api/")) {
      return;
    }
    assertThat(answers).as("the described routes").containsKey(row.route());
    String status = answer.statusCode() >= 400 ? "default" : String.valueOf(answer.statusCode());
    JsonNode described = answers.get(row.route()).path(status);
    assertThat(described.isObject()).as("%s describes %s", row, answer.statusCode()).isTrue();
    JsonNode content = described.path("content");
    if (answer.asByteArray().length == 0 || content.has("*/*")) {
      return;
    }
    String type = answer.contentType().split(";", -1)[0];
    assertThat(content.has(type)).as("%s describes %s as %s", row, status, type).isTrue();
    if (type.endsWith("json")) {
      JsonSchema schema = schemas.computeIfAbsent(content.get(type).get("schema"), this::compile);
      assertThat(schema.validate(json(answer))).as("%s against its schema", row).isEmpty();
    }
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    whole.putObject("$defs").setAll((ObjectNode) document.at("/components/schemas"));
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
  }

  private static JsonNode json(Response answer) {
    try {
      return new ObjectMapper().readTree(answer.asString());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
