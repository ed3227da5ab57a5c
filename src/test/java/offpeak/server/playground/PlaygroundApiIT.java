package offpeak.server.playground;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import offpeak.model.Behaviour;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaygroundApiIT {
  private static final String PAINT =
      """
      "schedule": [{"application": "download", "contract": "standard", "percent": [15, 0, 14]}]""";

  private static Api api;
  private static long scenario;

  @BeforeAll
  static void uploadThePapersExample() {
    Scenario example = Scenarios.fiveCustomers();
    api = TestTeam.create().join("analyst").api();
    scenario = api.upload(example.withNetwork(example.network().withBehaviour(Behaviour.EXACT)));
  }

  @Test
  void aPaintedScheduleIsJudgedByTheEngine() {
    JsonPath evaluation = post("evaluation", 200, painted("{}", ""));
    assertThat(evaluation.getList("without.users")).containsExactly(3f, 3f, 1f);
    assertThat(evaluation.getList("with.users")).containsExactly(3f, 2f, 2f);
    assertThat(evaluation.getDouble("report.gain.mean")).isEqualTo(2);
    assertThat(post("choice", 200, painted("{}", "")).getString("id")).isEqualTo("k4");
  }

  @Test
  void aKeptSolutionIsNotGivenForOtherSliders() {
    String question =
        "{\"day\": {\"scenario\": %s, \"sliders\": {\"demand\": %s}}, \"method\": \"greedy\"}";
    for (int demand : new int[] {1, 2, 1}) {
      JsonPath solution = post("solution", 200, question.formatted(scenario, demand));
      assertThat(solution.getDouble("report.without.objective.mean"))
          .isEqualTo(-19.0 * demand * demand);
    }
  }

  @Test
  void aHandMadeRunJoinsAnUnchangedScenarioAndIsExportedAndReopened() {
    JsonPath saved = post("runs", 202, painted("{\"budget_percent\": 9}", ", \"name\": \"Mine\""));
    assertThat(saved.getLong("scenario")).isEqualTo(scenario);
    long run = api.awaitSuccess(saved.getLong("id"));

    JsonPath result = api.get("/api/runs/{id}/result", run);
    assertThat(result.getString("method")).isEqualTo("manual");
    assertThat(result.getList("discounts.discount")).containsExactly(0.75f, 0.7f);
    assertThat(result.getDouble("simulated.gain.mean")).isEqualTo(2);
    assertThat(api.given().get("/api/runs/{id}/schedule?date=2027-01-04", run).asString())
        .contains("A,download,standard,2027-01-04T16:00:00", ",14,0.7,EUR");
    assertThat(api.get("/api/playground/runs/{id}/schedule", run).getList("[0].percent"))
        .containsExactly(15f, 0f, 14f);
  }

  @Test
  void slidersMakeANewScenarioAndAFaultMakesNone() {
    String doubled = painted("{\"demand\": 2}", ", \"name\": \"Twice the people\"");
    post("runs", 400, doubled.replace("[15, 0, 14]", "[15, 0]"));
    assertThat(api.given().get("/playground").asString()).doesNotContain("Twice the people");

    Scenario made = api.download(post("runs", 202, doubled).getLong("scenario"));
    assertThat(made.name()).isEqualTo("Twice the people");
    assertThat(made.customers().people()).isEqualTo(10);
    assertThat(api.download(scenario).customers().people()).isEqualTo(5);
    assertThat(api.given().get("/playground").asString()).contains("Twice the people");
  }

  @Test
  void aLargeScenarioIsRefusedAndNotOffered() {
    long large = api.upload(Scenarios.random(1).cells(301).build().withName("Many cells"));
    assertThat(post("board", 400, "{\"scenario\": " + large + "}").getString("detail"))
        .contains("too large for the playground", "301 cells; the limit is 300");
    assertThat(api.given().get("/playground").asString()).doesNotContain("Many cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          board       | []                                         | a JSON object is needed
          board       | {"preset": "moon"}                         | use one of commuter, stadium
          board       | {"sliders": {"demand": 9}}                 | demand must be from 0.5 to 2
          board       | {"sliders": {"elasticity": 1e999}}         | elasticity must be from 0 to 2
          board       | {"sliders": {"noise": 1}}                  | unknown key "noise"
          evaluation  | {"schedule": [null]}                       | a percent for each of the 1032
          evaluation  | {"day": {                                  | not the JSON
          solution    | {"method": "manual"}                       | nothing to solve
          solution    | {"method": "majorization"}                 | one cell, but there are 43
          choice      | {"customer": "nobody"}                     | no customer "nobody"
          runs        | {"name": " "}                              | name must not be empty
          point       | {"x": 1}                                   | y is missing
          point       | {"x": 1e9, "y": 0}                         | x must be from -100 to 100
          arrangement | {"customers": []}                          | customers must be from 1 to 8
          arrangement | {"customers": [{"requests": 1.5}]}         | customers.0.requests
          trace       | {"start": [6, 1, 0]}                       | cannot produce this start
          trace       | {"start": [7, null, 0]}                    | load 2 of the start
          trace       | {"start": [7]}                             | needs 3 loads
          trace       | {"method": "robust"}                       | only greedy and majorization
          """)
  void badInputIsRefusedWithItsCause(String question, String body, String cause) {
    assertThat(post(question, 400, body).getString("detail")).contains(cause);
  }

  private static String painted(String sliders, String more) {
    return "{\"day\": {\"scenario\": %s, \"sliders\": %s}, %s%s}"
        .formatted(scenario, sliders, PAINT, more);
  }

  private static JsonPath post(String question, int status, String body) {
    Response answer = api.json(body).post("/api/playground/" + question);
    assertThat(answer.statusCode()).as(answer::asString).isEqualTo(status);
    return answer.jsonPath();
  }
}
