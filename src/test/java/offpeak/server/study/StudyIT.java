package offpeak.server.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.List;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.testing.Api;
import offpeak.testing.Towns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyIT {
  private static final Api API = Api.admin();

  private final long town = API.upload(Towns.town("Studied town", Towns.SITES));

  @Test
  void aFrontierSolvesEachBudgetWithRobustAndBothRules() {
    JsonPath study =
        finish("frontier", "{\"budgets\": [null, 16, 0], \"levels\": [0, 20], \"days\": 3}");

    assertThat(study.getString("kind")).isEqualTo("frontier");
    assertThat(study.getList("points.method", String.class))
        .startsWith("robust", "load-rule", "off-peak")
        .hasSize(9);
    String robust = "points.findAll { it.method == 'robust' }";
    assertThat(study.getList(robust + ".value", String.class)).containsExactly("0", "16", "none");
    assertThat(study.getList(robust + ".figures.overload.mean", Double.class))
        .containsExactly(6.0, 0.0, 0.0);
    assertThat(study.getDouble(robust + "[1].figures.spend.mean")).isEqualTo(16);
    // The same rate in both cells would cost 20 EUR.
    assertThat(study.getDouble("points[5].figures.overload.mean")).isEqualTo(6);

    String csv =
        API.given().get("/api/studies/{id}/frontier?format=csv", study.getLong("id")).asString();
    assertThat(csv.lines()).hasSize(10).anyMatch(line -> line.startsWith("robust,16,EUR,"));
  }

  @Test
  void aFinishedRunIsNotSolvedTwiceUnlessAsked() {
    long run = API.solve(town, "{\"seed\": 2, \"days\": 3}");
    String sweep = "{\"setting\": \"seed\", \"values\": [1, 2, 2.0], \"days\": 3";

    assertThat(runs(finish("sweep", sweep + "}"))).hasSize(2).endsWith(run);
    assertThat(runs(finish("sweep", sweep + ", \"reuse\": false}"))).doesNotContain(run);
  }

  @Test
  void aSweepOverTheLargestDiscountCutsTheLadder() {
    JsonPath study =
        finish(
            "sweep",
            "{\"setting\": \"largest_discount\", \"values\": [7, 15], \"budget\": null, \"days\": 3}");

    assertThat(study.getList("points.figures.overload.mean", Double.class))
        .containsExactly(6.0, 0.0);
    assertThat(
            API.get("/api/runs/{id}", runs(study).get(0)).getList("settings.levels", Double.class))
        .containsExactly(0.0, 5.0, 7.0);
  }

  @Test
  void aSweepOverBehaviourReplaysOneSchedule() {
    long run = API.solve(town, Towns.RELIEF);
    JsonPath study =
        finish(
            "sweep", "{\"setting\": \"participation\", \"values\": [1, 0], \"run\": " + run + "}");

    assertThat(study.getList("points.figures.overload.mean", Double.class))
        .containsExactly(6.0, 0.0);
    assertThat(API.get("/api/runs/{id}/stress-tests", run).getList("id")).hasSize(2);
  }

  @Test
  void cancellingEndsEveryRunAndDeletingKeepsThem() {
    long city = API.upload(City.generate(CityOptions.DEFAULT));
    JsonPath started = start(city, "frontier", "{\"days\": 10000}");
    long id = started.getLong("id");

    JsonPath cancelled = API.given().post("/api/studies/{id}/cancel", id).jsonPath();

    assertThat(cancelled.getString("status")).isEqualTo("cancelled");
    assertThat(cancelled.getList("points.status", String.class))
        .hasSize(18)
        .doesNotContain("queued", "running");
    API.given().delete("/api/studies/{id}", id).then().statusCode(204);
    API.given().get("/api/studies/{id}", id).then().statusCode(404);
    assertThat(API.get("/api/runs?scenario={id}", city).getInt("total")).isEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frontier | {"budgets": []}                                   | at least one value
          frontier | {"budgets": {}}                                   | each entry of budgets
          frontier | {"budgets": [5, "much"]}                          | "much"
          frontier | {"methods": ["robust", "optimal"]}                | robust, load-rule and off-peak
          frontier | {"days": 0}                                       | at least 1 simulated day
          frontier | {"excluded_cells": ["East"]}                      | unknown cell "East"
          frontier | {"values": [1]}                                   | "values"
          sweep    | {}                                                | setting must be one of
          sweep    | {"setting": "largest_discount", "values": [5,101]}| largest discount 101
          sweep    | {"setting": "level_step", "values": [5, 0]}       | a step must be
          sweep    | {"setting": "seed", "values": [1.5]}              | a whole number
          sweep    | {"setting": "participation"}                      | needs a finished run
          """)
  void aRefusedStudyQueuesNothing(String kind, String body, String reason) {
    API.json(body)
        .post("/api/scenarios/{id}/" + kind, town)
        .then()
        .statusCode(400)
        .body("detail", containsString(reason));

    assertThat(API.get("/api/runs?scenario={id}", town).getInt("total")).isZero();
  }

  private JsonPath finish(String kind, String body) {
    long id = start(town, kind, body).getLong("id");
    JsonPath study =
        await()
            .atMost(Duration.ofMinutes(2))
            .until(
                () -> API.get("/api/studies/{id}", id),
                now -> !List.of("queued", "running").contains(now.getString("status")));
    assertThat(study.getString("status")).as(study::prettify).isEqualTo("succeeded");
    return study;
  }

  private static JsonPath start(long scenario, String kind, String body) {
    return API.json(body)
        .post("/api/scenarios/{id}/" + kind, scenario)
        .then()
        .statusCode(202)
        .extract()
        .jsonPath();
  }

  private static List<Long> runs(JsonPath study) {
    return study.getList("points.run", Long.class);
  }
}
