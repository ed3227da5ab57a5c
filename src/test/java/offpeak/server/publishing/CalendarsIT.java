package offpeak.server.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import offpeak.formats.ScenarioFile;
import offpeak.model.Scenario;
import offpeak.model.Verdict;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import org.assertj.core.data.Offset;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/** Each test has a year of its own. In each of them 1 March is a Monday. */
class CalendarsIT {
  private static final Desk DESK = Desk.create();
  private static final long AB_20 = BusyCells.of("A", "B").solve(DESK.analyst(), 20);
  private static final long ZONE_BC_25 = DESK.zonedRun("UTC", 25, "B", "C");
  private static final Iterator<LocalDate> MONDAYS =
      Stream.iterate(LocalDate.of(2100, 3, 1), date -> date.plusYears(1))
          .filter(date -> date.getDayOfWeek() == DayOfWeek.MONDAY)
          .iterator();

  private final LocalDate monday = MONDAYS.next();

  private String day(int offset) {
    return monday.plusDays(offset).toString();
  }

  @Test
  void workingDaysAndWeekendsShareCellsAndAHolidayTakesTheWeekends() {
    List<String> holiday = List.of(day(9));
    DESK.publish(AB_20, day(0), day(27), Map.of("weekdays", "mon-fri", "except", holiday));
    long weekend =
        DESK.propose(ZONE_BC_25, day(0), day(27), Map.of("weekdays", "sat,sun", "also", holiday));

    JsonPath review = DESK.owner().get("/api/schedules/{id}/changes", weekend);
    assertThat(review.getList("replaces")).isEmpty();
    assertThat(review.getInt("evidence.dates")).isEqualTo(9);
    double aDay =
        DESK.analyst().get("/api/runs/{id}/result", ZONE_BC_25).getDouble("simulated.spend.mean");
    assertThat(review.getDouble("evidence.spend"))
        .isCloseTo(9 * aDay, Offset.offset(0.01))
        .isPositive();
    assertThat(review.getList("evidence.warnings", String.class))
        .contains(Verdict.ONE_DAY)
        .anyMatch(warning -> warning.contains("guess"));
    DESK.approval(weekend).statusCode(200).body("cells", equalTo(2));

    assertThat(DESK.inForce(day(4))).containsExactly("A 20", "B 20");
    assertThat(DESK.inForce(day(5))).containsExactly("B 25", "C 25");
    assertThat(DESK.inForce(day(9))).containsExactly("B 25", "C 25");
    assertThat(DESK.inForce(day(10))).containsExactly("A 20", "B 20");
    assertThat(
            DESK.operations().get("/api/schedules/{id}/file?format=json", weekend).getList("cell"))
        .hasSize(2 * 9);
  }

  @Test
  void aProposalTakesItsRunsWeekdaysAndShowsItsBacktest() throws IOException {
    Scenario oneDay = ScenarioFile.read(new ByteArrayInputStream(BusyCells.of("G").file()));
    SortedMap<LocalDate, Scenario> days = new TreeMap<>();
    List.of(0, 1, 2).forEach(offset -> days.put(monday.plusDays(offset), oneDay));
    long run =
        DESK.analyst()
            .solve(
                DESK.analyst().upload(Scenario.ofDates("Three dates", days)),
                BusyCells.morningDiscount(20).replace("{", "{\"weekdays\": \"mon-fri\","));
    long asPlanned = DESK.propose(run, day(0), day(6), Map.of());
    long everyDay = DESK.propose(run, day(0), day(6), Map.of("weekdays", "all"));

    JsonPath review = DESK.owner().get("/api/schedules/{id}/changes", asPlanned);
    assertThat(review.getInt("evidence.dates")).isEqualTo(5);
    assertThat(review.getString("evidence.backtest[0]")).startsWith("On a new day, expect");
    assertThat(review.getList("evidence.warnings", String.class)).doesNotContain(Verdict.ONE_DAY);
    assertThat(DESK.owner().given().get("/schedules/{id}", everyDay).asString())
        .contains(
            "On a new day, expect", "2 dates on days of the week that the run was not planned");
    byte[] workbook =
        DESK.owner().given().get("/api/schedules/{id}/file?format=xlsx", asPlanned).asByteArray();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
      assertThat(book.findSheet("About").orElseThrow().read())
          .map(row -> row.getCellText(0))
          .contains("Decision", "Run", "Revision", "Assumption: Capacity", "Backtest", "Warning");
    }
  }

  @Test
  void aZoneReplacesItsMembersWhereverTheyWerePlanned() {
    DESK.publish(AB_20, day(0), day(0), Map.of());
    long zoned = DESK.propose(ZONE_BC_25, day(0), day(0), Map.of());

    assertThat(
            DESK.owner()
                .get("/api/schedules/{id}/changes", zoned)
                .getList("changes.largest.collect { it.cell + ' ' + it.kind }", String.class))
        .containsExactly("C added", "B raised");
    DESK.approval(zoned).statusCode(200);
    assertThat(DESK.inForce(day(0))).containsExactly("A 20", "B 25", "C 25");
    String export = "/api/runs/" + ZONE_BC_25 + "/schedule?format=json&date=" + day(0);
    assertThat(DESK.analyst().get(export + "&by=zone").getList("cell")).containsExactly("Z");
    assertThat(DESK.analyst().get(export + "&weekdays=sat&weekdays=sun").getList("cell")).isEmpty();
  }

  @Test
  void aCellsOfferSaysWhatHoldsNowAndNextAndMayBeKeptUntilItChanges() {
    long id = DESK.publish(ZONE_BC_25, day(0), day(1), Map.of());

    Response before = offer("C", day(0) + "T05:59:45Z", "");
    assertThat(before.jsonPath().getList("now")).isEmpty();
    assertThat(before.jsonPath().getList("next.start")).containsExactly(day(0) + "T06:00:00+00:00");
    assertThat(before.header("Cache-Control")).isEqualTo("private, max-age=15");
    Response during = offer("C", day(0) + "T13:00:00+02:00", "");
    assertThat(during.jsonPath().getList("now.discount_percent")).containsExactly(25);
    assertThat(during.jsonPath().getList("next.end")).containsExactly(day(1) + "T12:00:00+00:00");
    assertThat(offer("C", day(0) + "T11:30:00Z", during.header("ETag")).statusCode())
        .isEqualTo(304);
    assertThat(offer("Z", day(0) + "T11:30:00Z", "").jsonPath().getList("now")).isEmpty();
    assertThat(offer("C", "noon", "").statusCode()).isEqualTo(400);

    DESK.withdrawal(id, day(1)).statusCode(200);
    assertThat(offer("C", day(0) + "T11:30:00Z", during.header("ETag")).jsonPath().getList("next"))
        .isEmpty();
  }

  private static Response offer(String cell, String at, String tag) {
    return DESK.operations()
        .given()
        .header("If-None-Match", tag)
        .queryParams("cell", cell, "at", at)
        .get(Desk.IN_FORCE + "/cell");
  }

  @Test
  void aPilotCoversOnlyItsCellsAndKeepsItsControlsFree() {
    long scenario = DESK.analyst().upload(BusyCells.of("A", "C", "D").file());
    long onlyD =
        DESK.analyst()
            .solve(
                scenario,
                BusyCells.morningDiscount(15).replace("{", "{\"excluded_cells\": [\"A\", \"C\"],"));
    DESK.publish(AB_20, day(0), day(9), Map.of());
    DESK.proposal(onlyD, day(0), day(4), Map.of("pilot", Map.of("treated", List.of("A"))))
        .statusCode(400)
        .body("detail", containsString("\"D\", which is not treated"));
    Map<String, ?> cells = Map.of("treated", List.of("D"), "control", List.of("C"));
    long pilot = DESK.publish(onlyD, day(0), day(4), Map.of("pilot", cells));
    assertThat(DESK.inForce(day(0))).containsExactly("A 20", "B 20", "D 15");

    long overControls = DESK.propose(ZONE_BC_25, day(4), day(9), Map.of());
    DESK.approval(overControls).statusCode(409).body("detail", containsString("as its controls"));
    DESK.withdrawal(pilot, day(4)).statusCode(200);
    DESK.approval(overControls).statusCode(200);
  }

  @Test
  void aTeamCanRequireASecondPerson() {
    Map<String, ?> body = Map.of("run", AB_20, "first_date", day(0));
    long own = DESK.owner().json(body).post("/api/schedules").jsonPath().getLong("id");
    requireSecondPerson(true);
    try {
      DESK.approval(own).statusCode(409).body("detail", containsString("another owner"));
      // This owner has the same name, but is someone else.
      Api other = DESK.team().join("owner").api();
      other.json("{}").post("/api/schedules/{id}/approve", own).then().statusCode(200);
    } finally {
      requireSecondPerson(false);
    }
  }

  private static void requireSecondPerson(boolean required) {
    DESK.owner()
        .json(Map.of("second_approver", required))
        .put("/api/schedules/rule")
        .then()
        .statusCode(200);
  }

  @Test
  void groupsKeepTheNamesWithWhichTheyWerePublished() {
    long run = BusyCells.of("E", "F").solve(DESK.analyst(), 20);
    name(run, "B", "Nowhere").statusCode(400);
    name(run, "A", "A\\ud800").statusCode(400);
    name(run, "A", "Town centre").statusCode(200);
    long id = DESK.publish(run, day(0), day(6), Map.of("weekdays", "mon-fri"));

    name(run, "A", "Other").statusCode(409);
    assertThat(DESK.operations().get("/api/schedules/{id}/tariff", id).getList("groups.text"))
        .containsExactly("Town centre, 2 cells, Monday to Friday: 20% off 06:00–12:00");
  }

  private static ValidatableResponse name(long run, String label, String name) {
    return DESK.analyst()
        .json("{\"names\": {\"%s\": \"%s\"}}".formatted(label, name))
        .patch("/api/runs/{id}/tariff", run)
        .then();
  }

  @Test
  void aProposalNeedsADiscountAndADate() {
    long scenario = DESK.analyst().get("/api/runs/{id}", AB_20).getLong("scenario");
    long empty = DESK.analyst().solve(scenario, "{\"method\": \"off-peak\", \"budget\": 0}");

    DESK.proposal(empty, day(0), day(0), Map.of())
        .statusCode(400)
        .body("detail", containsString("gives no discount"));
    DESK.proposal(AB_20, day(0), day(4), Map.of("weekdays", "sat,sun"))
        .statusCode(400)
        .body("detail", containsString("no date is left"));
    DESK.proposal(AB_20, day(0), day(4), Map.of("except", List.of("Easter")))
        .statusCode(400)
        .body("detail", containsString("except: \"Easter\" is not a date"));
  }
}
