package offpeak.server.pilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.PilotCity;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.Test;

class PilotApiIT {
  private static final TestTeam TEAM = TestTeam.create();
  private static final Api ANALYST = TEAM.join("analyst").api();
  private static final Api OWNER = TEAM.join("owner").api();
  private static final long CITY = ANALYST.upload(PilotCity.before());
  private static final long RUN = ANALYST.solve(CITY, PilotCity.QUICK_RUN);

  private static JsonPath post(Api api, String path, String body, int status) {
    return api.json(body).post(path).then().statusCode(status).extract().jsonPath();
  }

  private static JsonPath planned(String body) {
    JsonPath pilot =
        PilotCity.awaitJob(
            ANALYST, post(ANALYST, "/api/runs/" + RUN + "/pilots", body, 202).getLong("id"));
    assertThat(pilot.getString("job.status"))
        .as(pilot.getString("job.failure"))
        .isEqualTo("succeeded");
    ANALYST.awaitSuccess(pilot.getLong("run"));
    return pilot;
  }

  private static long importCounters(long run) {
    return ANALYST
        .given()
        .body(PilotCity.counters(ANALYST, run))
        .post("/api/imports/load?dates=all&like=" + CITY)
        .jsonPath()
        .getLong("id");
  }

  private static JsonPath measured(long pilot, String body) {
    post(ANALYST, "/api/pilots/" + pilot + "/measure", body, 202);
    return PilotCity.awaitJob(ANALYST, pilot);
  }

  private static long publish(long run, String first, String last) {
    String proposal =
        "{\"run\": %s, \"first_date\": \"%s\", \"last_date\": \"%s\"}".formatted(run, first, last);
    long schedule = post(ANALYST, "/api/schedules", proposal, 201).getLong("id");
    post(OWNER, "/api/schedules/" + schedule + "/approve", "{}", 200);
    return schedule;
  }

  @Test
  void aPilotIsPlannedPublishedMeasuredAndTakenOver() {
    JsonPath pilot = planned("{\"treated\": 10, \"length\": 5}");
    long id = pilot.getLong("id");
    long schedule = publish(pilot.getLong("run"), "2999-03-01", "2999-03-05");
    assertThat(ANALYST.get("/api/schedules/{id}", schedule).getList("pilot.control"))
        .hasSize(10)
        .isEqualTo(pilot.getList("plan.control"));
    assertThat(post(ANALYST, "/api/schedules/" + schedule + "/watch", "{}", 200).getLong("id"))
        .isEqualTo(id);
    ANALYST.given().delete("/api/pilots/{id}", id).then().statusCode(409);
    post(ANALYST, "/api/pilots/" + id + "/revision", "{}", 409);

    long loads = importCounters(pilot.getLong("run"));
    assertThat(measured(id, "{\"scenario\": %s}".formatted(loads)).getString("job.failure"))
        .contains("ran on none of those dates");
    JsonPath seen =
        measured(id, "{\"scenario\": %s, \"dates\": \"2027-03-08..2027-03-12\"}".formatted(loads));
    assertThat(seen.getDouble("measurement.effects.discounted.low")).isPositive();
    assertThat(seen.getDouble("measurement.behaviour.participation.high")).isLessThan(0.8);

    assertThat(
            post(ANALYST, "/api/pilots/" + id + "/revision", "{}", 200)
                .getList("changes", String.class)
                .get(0))
        .endsWith("pilot " + id);
    Network network = ANALYST.download(CITY).network();
    assertThat(network.origin("participation")).isEqualTo(Origin.MEASURED);
    assertThat(network.behaviour().participation())
        .isBetween(PilotCity.PARTICIPATION - 0.2, PilotCity.PARTICIPATION + 0.2);
    assertThat(OWNER.given().get("/activity").asString())
        .contains("took the measured behaviour from");
  }

  @Test
  void aPublishedScheduleIsWatchedWithoutControls() {
    long watch =
        post(
                ANALYST,
                "/api/schedules/" + publish(RUN, "2998-03-01", "2998-03-05") + "/watch",
                "{}",
                200)
            .getLong("id");
    JsonPath seen =
        measured(
            watch,
            "{\"scenario\": %s, \"dates\": \"2027-03-08..2027-03-12\"}"
                .formatted(importCounters(RUN)));

    assertThat(seen.getBoolean("measurement.controlled")).isFalse();
    assertThat(seen.getList("measurement.cells")).hasSize(20);
    ANALYST.given().get("/pilots/{id}", watch).then().body(containsString("only before and after"));
  }

  @Test
  void aCancelledPlanSavesNothing() {
    long pilot = post(ANALYST, "/api/runs/" + RUN + "/pilots", "{}", 202).getLong("id");
    post(ANALYST, "/api/pilots/" + pilot + "/cancel", "{}", 200);
    JsonPath ended = PilotCity.awaitJob(ANALYST, pilot);

    // The worker may have been quicker.
    assertThat(ended.getString("job.status"))
        .isEqualTo(ended.get("plan") == null ? "cancelled" : "succeeded");
    ANALYST.given().get("/pilots/{id}", pilot).then().statusCode(200);
    ANALYST.given().delete("/api/pilots/{id}", pilot).then().statusCode(204);
  }

  @Test
  void refusesAtOnceWhatCannotBePlanned() {
    String path = "/api/runs/" + RUN + "/pilots";
    assertThat(post(ANALYST, path, "{\"treated\": 18}", 400).getString("detail"))
        .contains("at least 3 control cells");
    assertThat(post(ANALYST, path, "{\"treated_cells\": [\"nowhere\"]}", 400).getString("detail"))
        .contains("unknown cell");
    long oneDay = BusyCells.of("A").solve(ANALYST, 20);
    assertThat(post(ANALYST, "/api/runs/" + oneDay + "/pilots", "{}", 400).getString("detail"))
        .contains("with dates");
  }
}
