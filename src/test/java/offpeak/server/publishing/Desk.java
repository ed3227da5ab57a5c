package offpeak.server.publishing;

import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offpeak.formats.ScenarioFile;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestTeam;

/** A team of its own, with the calls by which it publishes. */
record Desk(Api owner, Api analyst, Api operations, TestTeam team) {
  static final String IN_FORCE = "/api/schedules/in-force";

  static Desk create() {
    TestTeam team = TestTeam.create();
    return new Desk(
        team.join("owner").api(), team.join("analyst").api(), team.join("operations").api(), team);
  }

  /** A run with a morning discount in one zone, Z, that holds these real cells. */
  long zonedRun(String timezone, int percent, String... members) {
    Scenario plain =
        ScenarioFile.read(new ByteArrayInputStream(BusyCells.of("Z").in(timezone).file()));
    Network zoned =
        plain
            .network()
            .withCells(List.of(plain.network().cells().get(0).withMembers(List.of(members))));
    long scenario = analyst.upload(new Scenario("Zoned", zoned, plain.customers()));
    return analyst.solve(scenario, BusyCells.morningDiscount(percent));
  }

  ValidatableResponse proposal(long run, Object first, Object last, Map<String, ?> more) {
    Map<String, Object> body = new HashMap<>(more);
    body.putAll(Map.of("run", run, "first_date", first.toString(), "last_date", last.toString()));
    return analyst.json(body).post("/api/schedules").then();
  }

  long propose(long run, Object first, Object last, Map<String, ?> more) {
    return proposal(run, first, last, more).statusCode(201).extract().jsonPath().getLong("id");
  }

  /** Approves it in the place of whatever it replaces. */
  ValidatableResponse approval(long id) {
    List<Long> replaces =
        owner.get("/api/schedules/{id}/changes", id).getList("replaces", Long.class);
    return owner.json(Map.of("replaces", replaces)).post("/api/schedules/{id}/approve", id).then();
  }

  long publish(long run, Object first, Object last, Map<String, ?> more) {
    long id = propose(run, first, last, more);
    approval(id).statusCode(200);
    return id;
  }

  ValidatableResponse withdrawal(long id, Object from) {
    return owner
        .json(Map.of("from", from.toString()))
        .post("/api/schedules/{id}/withdraw", id)
        .then();
  }

  /** Each row's cell and percentage. */
  List<String> inForce(Object date) {
    return operations
        .get(IN_FORCE + "?format=json&date=" + date)
        .getList("collect { it.cell + ' ' + it.discount_percent }", String.class);
  }
}
