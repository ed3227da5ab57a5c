package offpeak.server.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.sql.Connection;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.Test;

class PublishingIT {
  private static final TestTeam TEAM = TestTeam.create();
  private static final Api OWNER = TEAM.join("owner").api();
  private static final Api ANALYST = TEAM.join("analyst").api();
  private static final Api OPERATIONS = TEAM.join("operations").api();
  private static final long AB_20 = BusyCells.of("A", "B").solve(ANALYST, 20);
  private static final long BC_25 = BusyCells.of("B", "C").solve(ANALYST, 25);
  private static final String IN_FORCE = "/api/schedules/in-force";

  /** Each test has a year of its own, so that none meets another's schedules. */
  private static int years = 2100;

  private final LocalDate start = LocalDate.of(years++, 3, 1);

  @Test
  void operationsGetAScheduleOnlyOnceItIsApprovedAndInEveryFormat() {
    long id = propose(AB_20, 0, 6);
    assertThat(inForce(0)).isEmpty();
    assertThat(OPERATIONS.get("/api/schedules").getList("schedules.id", Long.class))
        .doesNotContain(id);
    assertThat(OPERATIONS.given().get("/schedules").asString())
        .doesNotContain("/schedules/" + id + "\"");

    approve(id).statusCode(200).body("status", equalTo("upcoming"));

    assertThat(inForce(0)).containsExactly("A 20", "B 20");
    assertThat(inForce(6)).containsExactly("A 20", "B 20");
    assertThat(inForce(-1)).isEmpty();
    assertThat(inForce(7)).isEmpty();
    for (String format : List.of("csv", "json", "tmf620")) {
      String query = "?date=%s&until=%s&format=%s".formatted(day(1), day(2), format);
      assertThat(
              OPERATIONS
                  .given()
                  .get(IN_FORCE + query)
                  .asString()
                  .replaceAll("\"version\": ?\"" + id + "\", ?", ""))
          .isEqualTo(ANALYST.given().get("/api/runs/" + AB_20 + "/schedule" + query).asString());
    }
    assertThat(OPERATIONS.given().get(IN_FORCE + "?format=xlsx&date=" + start).asString())
        .startsWith("PK");
  }

  @Test
  void aReplacementTakesOnlyItsOwnCellsAndDates() {
    long first = publish(AB_20, 0, 9);
    long second = propose(BC_25, 3, 5);

    JsonPath review = OWNER.get("/api/schedules/{id}/changes", second);
    assertThat(review.getList("replaces", Long.class)).containsExactly(first);
    assertThat(review.getList("changes.largest.collect { it.cell + ' ' + it.kind }", String.class))
        .containsExactly("C added", "B raised");
    assertThat(OWNER.given().get("/api/schedules/{id}/changes/csv", second).asString())
        .contains("B,data,standard,06:00,12:00,raised,20,25,1,EUR,1.25,EUR");
    approve(second).statusCode(409).body("detail", containsString("schedule " + first));
    approve(second, first).statusCode(200);

    assertThat(inForce(2)).containsExactly("A 20", "B 20");
    assertThat(inForce(3)).containsExactly("A 20", "B 25", "C 25");
    assertThat(inForce(5)).containsExactly("A 20", "B 25", "C 25");
    assertThat(inForce(6)).containsExactly("A 20", "B 20");
    assertThat(schedule(first).getList("replaced_by.first_date")).containsExactly(day(3));

    approve(propose(AB_20, 0, 9), first, second).statusCode(200);
    assertThat(inForce(3)).containsExactlyInAnyOrder("A 20", "B 20", "C 25");
    assertThat(schedule(first).getString("status")).isEqualTo("replaced");
  }

  @Test
  void aWithdrawalEndsAScheduleAndBringsNothingBack() {
    long first = publish(AB_20, 0, 9);
    long second = propose(BC_25, 0, 9);
    approve(second, first).statusCode(200);

    withdraw(second, day(4)).statusCode(200).body("applies.last_date[0]", equalTo(day(3)));

    assertThat(inForce(3)).containsExactly("A 20", "B 25", "C 25");
    assertThat(inForce(4)).containsExactly("A 20");
    withdraw(second, day(5)).statusCode(409);
    withdraw(second, "2020-01-01").statusCode(400).body("detail", containsString("has passed"));
    OWNER
        .given()
        .formParams("from", "2020-01-01", "reason", "Typed")
        .post("/schedules/{id}/withdraw", second)
        .then()
        .statusCode(400)
        .body(containsString("value=\"2020-01-01\""), containsString("value=\"Typed\""));
    withdraw(second, "").statusCode(200).body("status", equalTo("withdrawn"));
    assertThat(inForce(0)).containsExactly("A 20");
  }

  @Test
  void theTagChangesExactlyWhenTheDateDoes() {
    long first = publish(AB_20, 0, 9);
    String tag = fetch(0, "").header("ETag");
    assertThat(fetch(0, tag).statusCode()).isEqualTo(304);
    assertThat(fetch(0, "\"other\", " + tag).header("ETag")).isEqualTo(tag);
    assertThat(fetch(0, "\"other\", " + tag).statusCode()).isEqualTo(304);
    assertThat(fetch(0, tag.substring("W/".length())).statusCode()).isEqualTo(304);
    assertThat(fetch(0, "no tag at all").statusCode()).isEqualTo(200);
    assertThat(fetch(1, tag).statusCode()).isEqualTo(200);
    assertThat(OPERATIONS.given().get(IN_FORCE + "?format=csv&date=" + start).header("ETag"))
        .isNotEqualTo(tag);

    approve(propose(BC_25, 5, 6), first).statusCode(200);
    assertThat(fetch(0, tag).statusCode()).isEqualTo(304);

    withdraw(first, day(0)).statusCode(200);
    fetch(0, tag).then().statusCode(200).body("size()", equalTo(0));
  }

  @Test
  void ofApprovalsMadeAtOnceOnlyOneTakesACell() throws Exception {
    List<Callable<Integer>> approvals = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      long id = propose(i % 2 == 0 ? AB_20 : BC_25, 0, i);
      approvals.add(() -> approve(id).extract().statusCode());
    }
    ExecutorService owners = Executors.newFixedThreadPool(approvals.size());
    List<Integer> statuses = new ArrayList<>();
    for (Future<Integer> answer : owners.invokeAll(approvals)) {
      statuses.add(answer.get());
    }
    owners.shutdown();

    assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
    assertThat(inForce(0)).hasSize(2).filteredOn(row -> row.startsWith("B")).hasSize(1);
  }

  @Test
  void schedulesInOtherTimeZonesDoNotOverlapEither() {
    long inUtc = publish(AB_20, 0, 1);
    long inTokyo = propose(BusyCells.of("A").in("Asia/Tokyo").solve(ANALYST, 25), 2, 2);

    approve(inTokyo, inUtc).statusCode(200);

    assertThat(inForce(0)).containsExactly("A 20", "B 20");
    assertThat(inForce(1)).containsExactly("B 20");
    assertThat(inForce(2)).containsExactly("A 25");
  }

  @Test
  void theDatabaseItselfRefusesATieInTheOrderOfApprovalsAndAChange() throws Exception {
    long id = publish(AB_20, 0, 0);
    long other = propose(AB_20, 0, 1);
    String tie =
        "update publication set decision = 'APPROVED',"
            + " precedence = (select precedence from publication where id = ?) where id = ?";
    try (Connection jdbc = TestServer.shared().connect()) {
      assertThatThrownBy(() -> Sql.execute(jdbc, tie, id, other))
          .hasMessageContaining("one_schedule_at_a_time");
      assertThatThrownBy(
              () -> Sql.execute(jdbc, "update publication set name = '' where id = ?", id))
          .hasMessageContaining("cannot be changed");
    }
  }

  @Test
  void aPublishedRunAndItsScenarioStayEvenAfterAWithdrawal() {
    long run = BusyCells.of("D").solve(ANALYST, 20);
    long scenario = ANALYST.get("/api/runs/{id}", run).getLong("scenario");
    long id = publish(run, 0, 0);
    withdraw(id, "").statusCode(200);

    OWNER
        .given()
        .delete("/api/runs/" + run)
        .then()
        .statusCode(409)
        .body("detail", containsString("stays on record"));
    OWNER.given().delete("/api/scenarios/" + scenario).then().statusCode(409);
    OWNER.json(Map.of("name", "Other")).patch("/api/runs/" + run).then().statusCode(409);
    OWNER.given().delete("/api/schedules/" + id).then().statusCode(409);
    OWNER.json("{}").post("/api/schedules/{id}/reject", id).then().statusCode(409);
    assertThat(OWNER.get("/api/runs/{id}", run).getString("name")).isEmpty();
  }

  @Test
  void aRunThatWasOnlyProposedCanGo() {
    long run = BusyCells.of("E").solve(ANALYST, 20);
    long rejected = propose(run, 0, 0);
    OWNER
        .json(Map.of("reason", "Too dear"))
        .post("/api/schedules/{id}/reject", rejected)
        .then()
        .body("reason", equalTo("Too dear"));
    approve(rejected).statusCode(409).body("detail", containsString("already rejected"));
    long open = propose(run, 0, 0);

    ANALYST.given().delete("/api/runs/" + run).then().statusCode(204);

    approve(open).statusCode(404);
  }

  @Test
  void aLateApprovalLeavesThePastAsItWas() throws Exception {
    long run = BusyCells.of("F").solve(ANALYST, 20);
    long late = propose(run, 0, 0);
    long lapsed = propose(run, 1, 1);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    String redate = "update publication set first_date = ?, last_date = ? where id = ?";
    try (Connection jdbc = TestServer.shared().connect()) {
      Sql.execute(jdbc, redate, today.minusDays(5), today.plusDays(5), late);
      Sql.execute(jdbc, redate, today.minusDays(5), today.minusDays(1), lapsed);
    }

    approve(late).body("status", equalTo("in_force"));

    assertThat(OPERATIONS.get(IN_FORCE + "?format=json").getList("cell")).containsExactly("F");
    assertThat(OPERATIONS.get(IN_FORCE + "?format=json&date=" + today.minusDays(1)).getList("cell"))
        .isEmpty();
    assertThat(schedule(lapsed).getString("status")).isEqualTo("lapsed");
    approve(lapsed).statusCode(409);
  }

  @Test
  void whatIsNoTariffOrNoRangeOfDatesIsRefused() {
    long cheap = ANALYST.upload(BusyCells.of("A").priced(0.5).file());
    long ceiling = ANALYST.solve(cheap, "{\"method\": \"optimal\", \"days\": 0}");
    refused(ceiling, day(0), day(0), 400, "200.0% of the list price");
    refused(AB_20, "2020-01-01", "2020-01-02", 400, "has passed");
    refused(AB_20, day(1), day(0), 400, "is before the first");
    refused(AB_20, day(0), day(366), 400, "366");
    refused(AB_20, "2101-02-30", "", 400, "the first date must be a date");
    propose(AB_20, 0, 0);
    refused(AB_20, day(0), "", 409, "already proposed");
    OPERATIONS.given().get(IN_FORCE + "?format=pdf").then().statusCode(400);
    OPERATIONS.given().get(IN_FORCE + "?date=99999-01-01").then().statusCode(400);
  }

  @Test
  void theAuditLogSaysWhoProposedPublishedAndExported() {
    publish(AB_20, 0, 0);
    fetch(0, fetch(0, "").header("ETag"));

    assertThat(
            OWNER
                .get("/api/audit?text=" + start.getYear())
                .getList("entries.collect { it.actor + ' ' + it.action }", String.class))
        .containsExactly(
            "Operations schedule.exported",
            "Owner schedule.published",
            "Analyst schedule.proposed");
  }

  private String day(int offset) {
    return start.plusDays(offset).toString();
  }

  private static ValidatableResponse proposal(long run, String first, String last) {
    return ANALYST
        .json(Map.of("run", run, "first_date", first, "last_date", last))
        .post("/api/schedules")
        .then();
  }

  private static void refused(long run, String first, String last, int status, String reason) {
    proposal(run, first, last).statusCode(status).body("detail", containsString(reason));
  }

  private long propose(long run, int first, int last) {
    return proposal(run, day(first), day(last)).statusCode(201).extract().jsonPath().getLong("id");
  }

  private static ValidatableResponse approve(long id, long... replaces) {
    return OWNER.json(Map.of("replaces", replaces)).post("/api/schedules/{id}/approve", id).then();
  }

  private long publish(long run, int first, int last) {
    return approve(propose(run, first, last)).statusCode(200).extract().jsonPath().getLong("id");
  }

  private static ValidatableResponse withdraw(long id, String from) {
    return OWNER.json(Map.of("from", from)).post("/api/schedules/{id}/withdraw", id).then();
  }

  private static JsonPath schedule(long id) {
    return OWNER.get("/api/schedules/{id}", id);
  }

  private Response fetch(int offset, String tag) {
    return OPERATIONS
        .given()
        .headers(tag.isEmpty() ? Map.of() : Map.of("If-None-Match", tag))
        .get(IN_FORCE + "?format=json&date=" + day(offset));
  }

  /** Each row's cell and percentage. */
  private List<String> inForce(int offset) {
    return fetch(offset, "")
        .jsonPath()
        .getList("collect { it.cell + ' ' + it.discount_percent }", String.class);
  }
}
