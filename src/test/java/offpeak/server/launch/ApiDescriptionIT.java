package offpeak.server.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import offpeak.testing.Api;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ApiDescriptionIT {
  private static JsonNode document;

  @BeforeAll
  static void fetch() throws IOException {
    String text = Api.admin().given().get("/q/openapi?format=json").asString();
    document = new ObjectMapper().readTree(text);
  }

  @Test
  void itDescribesTheApiAndNoPage() {
    assertThat(keys(document.get("paths")))
        .allMatch(path -> path.startsWith("/api/"))
        .contains(
            "/api/scenarios/{id}/file",
            "/api/runs/{id}",
            "/api/runs/{id}/cancel",
            "/api/runs/{id}/result",
            "/api/runs/{id}/schedule");
  }

  @Test
  void answersHaveTheirTrueStatusAndType() {
    assertThat(answerTo("/api/scenarios", "201")).endsWith("/Scenario");
    assertThat(answerTo("/api/scenarios/{id}/runs", "202")).endsWith("/Run");
    assertThat(answerTo("/api/me/tokens", "201")).endsWith("/NewToken");
    assertThat(answerTo("/api/me/tokens", "default")).endsWith("/Problem");
  }

  @Test
  void itIsWholeEnoughToGenerateAClient() {
    List<String> schemas = keys(document.at("/components/schemas"));

    assertThat(schemas).allMatch(name -> name.matches("\\w+")).doesNotContain("RoutingContext");
    assertThat(document.findValuesAsText("$ref"))
        .allMatch(ref -> schemas.contains(ref.replace("#/components/schemas/", "")));
    assertThat(document.findValuesAsText("operationId")).isNotEmpty().doesNotHaveDuplicates();
  }

  @Test
  void bodiesHaveTheirKeysAndParametersTheirTypes() {
    for (JsonNode body : document.findValues("requestBody")) {
      if (body.path("content").has("application/json")) {
        String name = body.findPath("$ref").asText();
        assertThat(name).as("%s", body).isNotEmpty().doesNotEndWith("/Fields");
        assertThat(document.at(name.substring(1)).has("properties")).as(name).isTrue();
      }
    }
    for (JsonNode parameters : document.findValues("parameters")) {
      assertThat(parameters).allMatch(parameter -> parameter.has("schema"));
    }
    assertThat(keys(document.at("/paths/~1api~1schedules~1in-force/get/responses")))
        .contains("304");
  }

  private static String answerTo(String path, String status) {
    JsonNode answer = document.path("paths").path(path).at("/post/responses/" + status);
    return answer.findPath("$ref").asText();
  }

  private static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }
}
