package offpeak.server.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import offpeak.editing.ApplicationEdits;
import offpeak.formats.ExportFormat;
import offpeak.formats.ResultFile;
import offpeak.formats.ScheduleExport;
import offpeak.formats.SettingsJson;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Application;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.solver.Solver;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunApiIT {
  private static final Api API = Api.admin();
  private static final Scenario TOWN = City.generate(CityOptions.DEFAULT.withSize(5, 150));
  private static final long TOWN_ID = API.upload(TOWN);
  private static final String QUICK = "{\"method\": \"optimal\", \"days\": 0}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        QUICK,
        "{\"method\": \"optimal\", \"days\": 7, \"seed\": 9}",
        "{\"days\": 5, \"budget\": \"3%\", \"levels\": [10, 20], \"excluded_slots\": [3]}",
        "{\"method\": \"off-peak\", \"days\": 5, \"budget\": null}"
      })
  void theResultIsWhatTheSolverFinds(String settings) throws IOException {
    long run = API.solve(TOWN_ID, settings);

    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    ResultFile.write(solve(settings), TOWN.network(), expected);
    assertThat(untimed(API.given().get("/api/runs/{id}/result", run).asByteArray()))
        .isEqualTo(untimed(expected.toByteArray()));
  }

  @Test
  void aRunTellsItsProgressAndThenItsFigures() {
    long scenario = API.upload(Scenarios.fiveCustomers());

    Response started = start(scenario, "{\"method\": \"optimal\", \"name\": \"Paper\"}");

    started
        .then()
        .statusCode(202)
        .header("Location", "/api/runs/" + started.path("id"))
        .body("status", equalTo("queued"), "summary", nullValue());
    JsonPath ended = API.awaitEnd(started.jsonPath().getLong("id"));
    assertThat(ended.getString("status")).isEqualTo("succeeded");
    assertThat(ended.getString("name")).isEqualTo("Paper");
    assertThat(ended.getDouble("progress")).isEqualTo(1);
    assertThat(ended.getInt("settings.days")).isEqualTo(100);
    assertThat(ended.getDouble("summary.plan.objective")).isEqualTo(-17);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"method": "best"}              | method must be one of
          {"method": "manual"}            | nothing to solve
          {"budjet": 5}                   | budjet
          {"days": -1}                    | days must be from 0
          {"levels": [120]}               | levels
          {"excluded_cells": ["Nowhere"]} | Nowhere
          {"name": [7]}                   | name must be a single value
          {"days": 1                      | JSON
          []                              | object
          """)
  void badSettingsAreRefusedBeforeAnythingIsQueued(String settings, String fault) {
    long before = runsOf(TOWN_ID).getLong("total");

    start(TOWN_ID, settings)
        .then()
        .statusCode(400)
        .contentType("application/problem+json")
        .body("detail", containsString(fault));

    assertThat(runsOf(TOWN_ID).getLong("total")).isEqualTo(before);
  }

  @Test
  void aMethodThatCannotSolveTheScenarioIsRefusedAtOnce() {
    long competing = API.upload(Scenarios.random(1).applications(2).competing().build());

    start(competing, QUICK).then().statusCode(400).body("detail", containsString("use robust"));
  }

  @Test
  void anIdenticalRunIsReusedOnRequest() {
    long scenario = API.upload(Scenarios.fiveCustomers());
    long first = API.solve(scenario, QUICK);

    start(scenario, QUICK.replace("}", ", \"reuse\": true}"))
        .then()
        .statusCode(200)
        .body("id", equalTo((int) first));
    start(scenario, QUICK.replace("}", ", \"reuse\": true, \"seed\": 2}")).then().statusCode(202);
  }

  @Test
  void aCancelledRunHasNoResult() {
    long crowd = API.upload(City.generate(CityOptions.DEFAULT.withSize(5, 10_000)));
    long run = API.start(crowd, "{\"method\": \"optimal\", \"days\": 10000}");

    cancel(run).then().statusCode(200).body("status", equalTo("cancelled"));

    for (String part : new String[] {"result", "schedule?date=2027-03-28"}) {
      API.given()
          .get("/api/runs/" + run + "/" + part)
          .then()
          .statusCode(409)
          .body("detail", containsString("cancelled"));
    }
  }

  @Test
  void aFinishedRunCanBeLabelledAndDeletedButNotCancelled() {
    long scenario = API.upload(Scenarios.fiveCustomers());
    long run = API.solve(scenario, QUICK);

    cancel(run).then().statusCode(200).body("status", equalTo("succeeded"));
    API.json(Map.of("name", "Kept")).patch("/api/runs/{id}", run).then().statusCode(200);
    API.json(Map.of("note", "Why")).patch("/api/runs/{id}", run).then().statusCode(200);
    assertThat(runsOf(scenario).getMap("runs[0]"))
        .containsEntry("name", "Kept")
        .containsEntry("note", "Why");

    API.given().delete("/api/runs/{id}", run).then().statusCode(204);
    API.given().get("/api/runs/{id}", run).then().statusCode(404);
    assertThat(runsOf(scenario).getList("runs")).isEmpty();
  }

  @Test
  void theScheduleIsTheOneThatTheCommandExports() throws IOException {
    String settings = "{\"method\": \"off-peak\", \"days\": 0, \"budget\": null}";
    long run = API.solve(TOWN_ID, settings);
    LocalDate date = LocalDate.of(2027, 3, 28);
    ScheduleExport export =
        ScheduleExport.of(TOWN.network(), solve(QUICK).schedule(), date, date.plusDays(1));
    long planned = API.solve(TOWN_ID, QUICK);
    assertThat(export.rowCount()).isPositive();

    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    export.write(ExportFormat.CSV, expected);
    Response csv = schedule(planned, "date=2027-03-28&until=2027-03-29");
    assertThat(csv.asByteArray()).isEqualTo(expected.toByteArray());
    for (ExportFormat format : ExportFormat.values()) {
      schedule(run, "date=2027-03-28&format=" + format.id())
          .then()
          .statusCode(200)
          .contentType(containsString(format.mediaType().split(";")[0]))
          .header("Content-Disposition", containsString("." + format.extension()))
          .header("Offpeak-Warning", nullValue());
    }
    for (String bad : new String[] {"format=csv", "date=2027-02-30", "date=2027-03-28&format=x"}) {
      schedule(run, bad).then().statusCode(400).contentType("application/problem+json");
    }
  }

  @Test
  void aDiscountAboveTheListPriceIsNoTariff() {
    Scenario cheap =
        ApplicationEdits.change(TOWN, "download", new Application("download", false, 1e-9));
    long run = API.solve(API.upload(cheap), QUICK);

    schedule(run, "date=2027-03-28")
        .then()
        .statusCode(200)
        .header("Offpeak-Warning", containsString("above the list price"));
    schedule(run, "date=2027-03-28&format=tmf620").then().statusCode(400);
  }

  private static Result solve(String settings) {
    return Solver.solve(TOWN, SettingsJson.read(settings), Work.unwatched());
  }

  private static JsonNode untimed(byte[] resultFile) throws IOException {
    return ((ObjectNode) new ObjectMapper().readTree(resultFile)).without("solve_seconds");
  }

  private static Response start(long scenario, String settings) {
    return API.json(settings).post("/api/scenarios/{id}/runs", scenario);
  }

  private static Response cancel(long run) {
    return API.given().post("/api/runs/{id}/cancel", run);
  }

  private static Response schedule(long run, String query) {
    return API.given().get("/api/runs/" + run + "/schedule?" + query);
  }

  private static JsonPath runsOf(long scenario) {
    return API.get("/api/runs?scenario={id}", scenario);
  }
}
