package offpeak.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import offpeak.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodiesIT {
  private static final String LIMIT = "over the limit of 16 MB";

  private final Api api = Api.admin();

  @ParameterizedTest
  @ValueSource(strings = {"/api/comparisons", "/api/scenarios/blank", "/sign-in"})
  void aLongBodyIsRefusedByItsLength(String path) throws Exception {
    HttpResponse<String> answer = post(path, BodyPublishers.ofString("x".repeat(17 << 20)));
    assertThat(answer.statusCode()).isEqualTo(413);
    assertThat(answer.body()).contains(LIMIT);
  }

  @Test
  void aBodyOfUnstatedLengthIsRefusedOnTheWay() throws Exception {
    byte[] body = ("{\"runs\":[" + "1,".repeat(1_100_000) + "1]}").getBytes(UTF_8);
    HttpResponse<String> answer =
        post(
            "/api/comparisons", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
    assertThat(answer.statusCode()).isEqualTo(413);
    assertThat(answer.body()).contains(LIMIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/teams           | {"nam": "x"}               | unknown key "nam"; did you mean "name"?
          /api/scenarios/blank | {"nam": "x"}               | unknown key "nam"; did you mean "name"?
          /api/teams           | {"name": "a", "name": "b"} | not the JSON
          /api/teams           | {"name": "a"} {}           | not the JSON
          /api/teams           | ''                         | name must not be empty
          /api/comparisons     | {"runs": [1.5, 2]}         | runs.0
          /api/scenarios/blank | {"slots": "1,024"}         | write 1024 or 1.024
          """)
  void everyBodyHasTheSameChecks(String path, String body, String cause) {
    assertThat(api.json(body).post(path).then().statusCode(400).extract().<String>path("detail"))
        .contains(cause);
  }

  @Test
  void aFormWithAFileKeepsItsFieldsAndTakesNoJson() {
    assertThat(
            api.given()
                .multiPart("name", "<Mine>")
                .multiPart("file", "a.json", new byte[1])
                .post("/scenarios/upload")
                .then()
                .statusCode(400)
                .extract()
                .asString())
        .contains("data-field=\"file\">The file a.json", "value=\"&lt;Mine&gt;\"");
    api.json("{\"file\": {}}").post("/scenarios/upload").then().statusCode(415);
  }

  @Test
  void aWrongMethodIsToldTheRightOnes() {
    api.given()
        .put("/api/runs/1")
        .then()
        .statusCode(405)
        .header("Allow", "DELETE, GET, HEAD, OPTIONS, PATCH");
    api.given().get("/api/runs/1/cancel").then().statusCode(405).header("Allow", "OPTIONS, POST");
  }

  private HttpResponse<String> post(String path, BodyPublisher body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(api.url() + path))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Authorization", "Bearer " + api.token())
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(body)
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }
}
