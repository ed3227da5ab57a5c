package offpeak.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;

/**
 * Stores one of everything on a new server, and notes the routes that show it. No answer may depend
 * on the day of asking: nothing expires, and schedules lie in 2090, in a zone with no summer time.
 */
final class MadeUpTeam {
  private static final String EMAIL = "owner@example.org";
  private static final String TOWN =
      """
      {"format": 1, "name": "Späť 東京", "slots": 4, "slot_minutes": 360, "timezone": "Asia/Tokyo",
       "behaviour": {"preference_noise": 0.25, "sensitivity_spread": 0.1, "participation": 0.9},
       "contracts": [{"id": "standard", "weight": 1, "lambda": 3}, {"id": "premium", "weight": 2, "lambda": 5}],
       "applications": [{"id": "download", "list_price": 5}, {"id": "calls", "realtime": true}],
       "cells": [{"id": "A", "capacity": 20, "threshold": 6, "lat": 35.6, "lon": 139.7},
                 {"id": "B", "capacity": 16, "threshold": 5, "lat": 35.7, "lon": 139.8, "estimated": true}],
       "background": [{"cell": "A", "application": "calls", "contract": "premium", "load": [1, 8, 3, 0]},
                      {"cell": "B", "application": "calls", "contract": "standard", "load": [0, 2, 9, 1]}],
       "customers": [
        {"id": "commuters", "contract": "standard", "count": 14, "trajectory": ["A", "A", "B", "A"], "demands": [
          {"application": "download", "requests": 1, "sensitivity": 1, "preferences": [0.5, 1, 0.25, null]}]},
        {"id": "students", "contract": "standard", "count": 5, "trajectory": ["B", "B", "B", "A"], "demands": [
          {"application": "download", "requests": 2, "sensitivity": 2, "preferences": [0, 0.8, 1, 0.4]}]},
        {"id": "traders", "contract": "premium", "count": 6, "trajectory": ["B", "A", "B", "B"], "demands": [
          {"application": "download", "requests": 1, "sensitivity": 0.5, "preferences": [null, 0.7, 1, 0.8]}]}]}
      """;
  private static final String ONE_CELL =
      """
      {"format": 1, "name": "One cell", "slots": 3, "slot_minutes": 480, "objective": "balance",
       "contracts": [{"id": "standard", "weight": 1, "lambda": 3}],
       "applications": [{"id": "download", "list_price": 2}],
       "cells": [{"id": "C", "capacity": 10, "threshold": 4}],
       "customers": [{"id": "all", "contract": "standard", "count": 9, "trajectory": ["C", "C", "C"], "demands": [
          {"application": "download", "requests": 1, "sensitivity": 1, "preferences": [0, 1, 0.5]}]}]}
      """;

  private final Api api;
  private final List<String> routes = new ArrayList<>();
  private final List<StoredWork.Solved> solved = new ArrayList<>();
  private String link;

  MadeUpTeam(Api admin) {
    Map<String, String> invitation = Map.of("email", EMAIL, "role", "owner");
    Visitor owner = new Visitor(admin.url());
    String path = pathOf(admin.json(invitation).post("/api/teams/1/invitations").jsonPath());
    owner.submit(path, "name", "Owner", "password", TestTeam.PASSWORD).then().statusCode(303);
    String token = owner.json(Map.of("name", "Nightly")).post("/api/me/tokens").path("token");
    api = admin.withToken(token);
  }

  void work() {
    // Downloads add to the logs, so these are read first.
    show("", "/audit", "/activity", "/me", "/me/tokens", "/teams", "/teams/1/members");
    show("", "/scenarios", "/runs", "/studies", "/comparisons", "/stars", "/links", "/schedules");
    long town = create("/scenarios", TOWN);
    long robust = solve(town, 1, "{}");
    long optimal = solve(town, 1, "{'method': 'optimal', 'days': 0}");
    post(
        "/scenarios/" + town + "/cells/adjustment",
        "{'change': 'scale_capacity', 'amount': -20, 'scope': 'all'}");
    expect(
        api.json("{\"count\": 7}").patch("/api/scenarios/{id}/customers?customer=students", town));
    long offPeak =
        solve(town, 3, "{'method': 'off-peak', 'budget': 8, 'name': 'Nights', 'note': 'A note'}");
    solve(
        town,
        3,
        "{'method': 'load-rule', 'budget': null, 'levels': [0, 10, 30], 'days': 7, 'seed': 5}");
    solve(
        town,
        3,
        "{'budget': '12%', 'overload_penalty': 2.5, 'common_schedule': true, 'days': 9,"
            + " 'excluded_cells': ['B'], 'excluded_slots': [3]}");
    showScenario(town, "commuters", 3);
    show("/scenarios/" + town, "/differences?from=1&to=3", "/background?cell=A");
    long oneCell = create("/scenarios", ONE_CELL);
    solve(oneCell, 1, "{'method': 'greedy', 'days': 3}");
    solve(oneCell, 1, "{'method': 'majorization', 'days': 3}");
    showScenario(oneCell, "all", 1);
    judge(town, robust);
    study(
        town,
        "/frontier",
        "{'budgets': ['2%', '4%'], 'methods': ['off-peak', 'robust'], 'days': 5}");
    study(
        town,
        "/sweep",
        "{'setting': 'participation', 'values': [0.3, 0.6], 'days': 5, 'run': " + offPeak + "}");
    share(robust, optimal);
    publish(robust, offPeak);
  }

  StoredWork readBack() throws IOException {
    Map<String, JsonNode> answers = new LinkedHashMap<>();
    for (String route : routes) {
      answers.put(route, StoredWork.answer(api, route));
    }
    return new StoredWork(EMAIL, TestTeam.PASSWORD, api.token(), link, solved, answers);
  }

  private void showScenario(long id, String customer, int revisions) {
    String path = "/scenarios/" + id;
    show(path, "", "/revisions", "/congestion", "/cells", "/contracts", "/applications");
    show(path, "/customers", "/customers/entry?customer=" + customer, "/behaviour", "/settings");
    for (int revision = 1; revision <= revisions; revision++) {
      show(path, "/file?revision=" + revision);
    }
  }

  private long solve(long scenario, int revision, String settings) {
    long run = showRun(create("/scenarios/" + scenario + "/runs", settings));
    solved.add(new StoredWork.Solved(scenario, revision, settings.replace('\'', '"'), run));
    return run;
  }

  private long showRun(long run) {
    api.awaitSuccess(run);
    show("/runs/" + run, "", "/result", "/schedule?date=2090-01-10&format=csv");
    return run;
  }

  /** A stress test, a schedule that was painted by hand, and a run that never finished. */
  private void judge(long town, long run) {
    showRun(
        create(
            "/runs/" + run + "/stress-tests", "{'behaviour': {'participation': 0.5}, 'days': 8}"));
    show("/runs/" + run, "/stress-tests", "/views/map", "/views/cell?cell=A", "/views/slot");
    String painted =
        "{'name': 'Painted', 'day': {'scenario': %d}, 'schedule': [{'application': 'download',"
            + " 'contract': 'standard', 'percent': [20, 0, 0, 10, 0, 0, 0, 0]}]}";
    showRun(create("/playground/runs", painted.formatted(town)));
    long city = create("/scenarios/generated", "{'cells': 4, 'customers': 60}");
    long cancelled = create("/scenarios/" + city + "/runs", "{'days': 1000}");
    post("/runs/" + cancelled + "/cancel", "{}");
    api.awaitStatus(cancelled, "cancelled");
    post("/scenarios/" + city + "/archive", "{}");
    show("", "/runs/" + cancelled, "/scenarios/" + city);
  }

  private void study(long scenario, String kind, String body) {
    String study = "/studies/" + create("/scenarios/" + scenario + kind, body);
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> api.get("/api" + study).getString("status").equals("succeeded"));
    show(study, "");
    if (kind.equals("/frontier")) {
      show(study, "/frontier?format=json", "/frontier?format=csv");
    }
  }

  private void share(long run, long other) {
    long comparison =
        create("/comparisons", "{'name': 'Two', 'runs': [" + run + ", " + other + "]}");
    post("/comments?run=" + run, "{'text': 'Looks right'}");
    expect(api.given().put("/api/stars?comparison=" + comparison));
    link = pathOf(post("/links?comparison=" + comparison, "{'label': 'For the board'}"));
    show(
        "",
        "/comparisons/" + comparison,
        "/comments?run=" + run,
        "/compare?runs=" + run + "," + other);
  }

  /** A schedule that a second partly replaces, which is then withdrawn early; and a proposal. */
  private void publish(long run, long later) {
    long first = propose(run, "2090-01-10", "2090-01-15");
    post("/schedules/" + first + "/approve", "{'replaces': []}");
    long second = propose(later, "2090-01-13", "2090-01-18");
    post("/schedules/" + second + "/approve", "{'replaces': [" + first + "]}");
    post("/schedules/" + second + "/withdraw", "{'from': '2090-01-17', 'reason': 'Enough'}");
    show("/schedules/" + propose(run, "2090-01-16", "2090-01-20"), "/changes");
    for (String format : List.of("csv", "json", "tmf620")) {
      show("/schedules/in-force?date=2090-01-09&until=2090-01-19&format=", format);
    }
  }

  private long propose(long run, String first, String last) {
    String body = "{'run': %d, 'first_date': '%s', 'last_date': '%s'}".formatted(run, first, last);
    long schedule = create("/schedules", body);
    show("/schedules/" + schedule, "");
    return schedule;
  }

  private void show(String start, String... ends) {
    for (String end : ends) {
      routes.add("/api" + start + end);
    }
  }

  private long create(String route, String body) {
    return post(route, body).getLong("id");
  }

  /** The body may have single quotes for double ones. */
  private JsonPath post(String route, String body) {
    return expect(api.json(body.replace('\'', '"')).post("/api" + route)).jsonPath();
  }

  private static Response expect(Response answer) {
    assertThat(answer.statusCode()).as(answer::asString).isBetween(200, 204);
    return answer;
  }

  private static String pathOf(JsonPath created) {
    return URI.create(created.getString("url")).getPath();
  }
}
