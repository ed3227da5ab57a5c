package offpeak.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.editing.BackgroundEdits;
import offpeak.editing.SettingEdits;
import offpeak.model.Day;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.DatedTown;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.Test;

class DatedScenarioIT {
  private final Scenario town = DatedTown.scenario();

  @Test
  void datesZonesAndOriginsOutliveARestartInAnotherTimeZone() {
    try (TestServer server =
        TestServer.server().javaOptions("-Duser.timezone=Pacific/Kiritimati").start()) {
      long id = server.api().upload(town);
      server.stop();
      server.javaOptions("-Duser.timezone=Pacific/Pago_Pago").start();

      assertThat(server.api().download(id)).isEqualTo(town);
      assertThat(server.api().get("/api/scenarios/{id}/congestion", id).getDouble("overload"))
          .isEqualTo(4);
    }
  }

  @Test
  void theCalendarTellsRecurringCongestionAndADateCanBeLeftOut() {
    Api api = Api.admin();
    long id = api.upload(town);

    JsonPath calendar = api.get("/api/scenarios/{id}/dates", id);
    assertThat(calendar.getList("dates.overload")).containsExactly(5, 7, 0);
    assertThat(calendar.getString("recurrence.recurring.worst[0].cell")).isEqualTo("centre");
    assertThat(calendar.getInt("recurrence.once.cell_slots")).isZero();
    api.given().delete("/api/scenarios/{id}/dates?dates=2027-03-02", id).then().statusCode(200);
    assertThat(api.get("/api/scenarios/{id}/dates", id).getInt("recurrence.once.cell_slots"))
        .isEqualTo(1);
  }

  @Test
  void rowsAreEditedOnTheirDate() {
    Api api = Api.admin();
    long id = api.upload(town);

    api.json("{\"count\": 9}")
        .patch("/api/scenarios/{id}/customers?customer=commuters&date=2027-03-02", id)
        .then()
        .statusCode(200);
    api.json(
            """
            {"cell": "farm", "application": "calls", "contract": "standard", "load": [2, 2, 2],
             "date": "2027-03-02"}""")
        .put("/api/scenarios/{id}/background", id)
        .then()
        .statusCode(200);

    Scenario changed = api.download(id);
    assertThat(changed.on(DatedTown.MONDAY)).isEqualTo(town.on(DatedTown.MONDAY));
    assertThat(changed.on(DatedTown.TUESDAY).customers().people()).isEqualTo(12);
    assertThat(changed.network().backgroundDay(0, 0, DatedTown.TUESDAY)).containsExactly(2, 2, 2);
  }

  @Test
  void aRunWarnsOfAnOddDateThatItTakesIn() {
    Api api = Api.admin();
    SortedMap<LocalDate, Scenario> days = new TreeMap<>();
    for (int day = 0; day < 4; day++) {
      int[] load = {20, day == 1 ? 0 : 20, 20};
      Scenario empty = SettingEdits.blank("Half", new Day(3, 480, Day.UTC), "EUR");
      days.put(DatedTown.MONDAY.plusDays(day), BackgroundEdits.set(empty, 0, "cell-1", load));
    }
    long run = api.solve(api.upload(Scenario.ofDates("Half", days)), "{\"days\": 4}");

    assertThat(api.given().get("/runs/" + run).asString()).contains("2027-03-02 (part of a day)");
  }

  @Test
  void congestionIsTheMeanOfTheChosenDates() {
    Api api = Api.admin();
    long id = api.upload(town);

    JsonPath day = api.get("/api/scenarios/{id}/congestion/day?cell=centre", id);
    assertThat(day.getDouble("users[1]")).isEqualTo(13.333);
    assertThat(api.get("/api/scenarios/{id}/congestion?dates=2027-03-02", id).getString("overload"))
        .isEqualTo("7");
    assertThat(api.get("/api/scenarios/{id}", id).getList("dates"))
        .containsExactly("2027-03-01", "2027-03-02", "2027-03-06");
    api.given().get("/api/scenarios/{id}/congestion?dates=2027-03-03", id).then().statusCode(400);
  }
}
