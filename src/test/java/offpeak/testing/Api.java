package offpeak.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.model.Scenario;

/** A server's API, called with one token. */
public record Api(String url, String token) {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** The shared server, as the administrator. */
  public static Api admin() {
    return TestServer.shared().api();
  }

  public Api withToken(String other) {
    return new Api(url, other);
  }

  /** A request with the token. It follows no redirect. */
  public RequestSpecification given() {
    return anonymous().header("Authorization", "Bearer " + token);
  }

  public RequestSpecification anonymous() {
    return RestAssured.given().baseUri(url).redirects().follow(false);
  }

  /** A request with a JSON body: text, or an object to be written as JSON. */
  public RequestSpecification json(Object body) {
    RequestSpecification request = given().contentType(ContentType.JSON);
    return body instanceof String text ? request.body(text) : request.body(body);
  }

  /** The body of a GET that must answer 200. */
  public JsonPath get(String path, Object... parameters) {
    return expect(200, given().get(path, parameters));
  }

  /** Uploads a scenario file, and returns the scenario's id. */
  public long upload(byte[] file) {
    return expect(201, given().contentType(ContentType.BINARY).body(file).post("/api/scenarios"))
        .getLong("id");
  }

  public long upload(Scenario scenario) {
    return upload(Scenarios.file(scenario));
  }

  /** A scenario's latest revision. */
  public Scenario download(long scenario) {
    Response file = given().get("/api/scenarios/{id}/file", scenario);
    assertThat(file.statusCode()).as(file::asString).isEqualTo(200);
    return ScenarioFile.read(file.asInputStream());
  }

  /** Starts a run with settings such as {@code {"method": "optimal"}}, and returns its id. */
  public long start(long scenario, String settings) {
    return expect(202, json(settings).post("/api/scenarios/{id}/runs", scenario)).getLong("id");
  }

  /** Waits until the run has ended in any way, and returns what the API says of it. */
  public JsonPath awaitEnd(long run) {
    return awaitStatus(run, "succeeded", "failed", "cancelled");
  }

  public JsonPath awaitStatus(long run, String... statuses) {
    // JsonPath compiles a script for each question, which is too dear for polling.
    return expect(
        200,
        await()
            .atMost(PATIENCE)
            .pollInterval(Duration.ofMillis(300))
            .until(
                () -> given().get("/api/runs/{id}", run),
                answer ->
                    answer.statusCode() != 200
                        || List.of(statuses)
                            .contains(answer.as(JsonNode.class).path("status").asText())));
  }

  /** Waits for a run that must succeed. */
  public long awaitSuccess(long run) {
    JsonPath ended = awaitEnd(run);
    assertThat(ended.getString("status")).as(ended::prettify).isEqualTo("succeeded");
    return run;
  }

  /** Starts a run, waits until it has succeeded, and returns its id. */
  public long solve(long scenario, String settings) {
    return awaitSuccess(start(scenario, settings));
  }

  private static JsonPath expect(int status, Response response) {
    assertThat(response.statusCode()).as(response::asString).isEqualTo(status);
    return response.jsonPath();
  }
}
