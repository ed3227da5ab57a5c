package offpeak.server.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import offpeak.model.Day;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Towns;
import offpeak.testing.Towns.Site;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StressTestIT {
  private static final Api API = Api.admin();

  private static long run;

  @BeforeAll
  static void solve() {
    long town = API.upload(Towns.town("Monday", Towns.SITES));
    run = API.solve(town, Towns.RELIEF);
  }

  @Test
  void withNothingChangedItRepeatsTheRun() {
    JsonPath original = API.get("/api/runs/{id}", run);
    long id = API.given().post("/api/runs/{id}/stress-tests", run).jsonPath().getLong("id");

    assertThat(API.awaitEnd(id).getMap("summary.simulated"))
        .isEqualTo(original.getMap("summary.simulated"));
  }

  @Test
  void ifNoOneHeedsDiscountsNothingIsGained() {
    JsonPath test = finish("{\"behaviour\": {\"participation\": 0}}");

    assertThat(test.getDouble("summary.simulated.gain.mean")).isZero();
    assertThat(test.getDouble("summary.simulated.overload.mean")).isEqualTo(6);
    assertThat(test.getDouble("behaviour.preference_noise")).isZero();
    assertThat(test.getLong("source_run")).isEqualTo(run);
  }

  @Test
  void anotherDayGetsTheDiscountsByCellId() {
    List<Site> busier = List.of(new Site("East", 100, 5), new Site("North", 12, 15));
    long tuesday = API.upload(Towns.town("Tuesday", busier));

    JsonPath test = finish("{\"scenario\": " + tuesday + "}");

    assertThat(test.getLong("scenario")).isEqualTo(tuesday);
    assertThat(test.getDouble("summary.simulated.spend.mean")).isEqualTo(2 * 15);
    assertThat(test.getDouble("summary.simulated.overload.mean")).isEqualTo(15 - 12);
  }

  @Test
  void aScheduleThatDoesNotFitIsRefusedWithTheCause() {
    refusedOn(Towns.town("Elsewhere", List.of(new Site("South", 9, 1))), "no cell \"North\"");
    refusedOn(Towns.town("Night", Towns.SITES, new Day(3, 60, Day.UTC)), "3 slots of 60 minutes");
  }

  @Test
  void badSettingsAreRefused() {
    refused("{\"days\": 0}", "at least 1 simulated day");
    refused("{\"behaviour\": {\"participation\": 80}}", "participation must be from 0 to 1");
    refused("{\"noise\": 1}", "unknown key \"noise\"");
  }

  private static void refusedOn(Scenario other, String reason) {
    refused("{\"scenario\": " + API.upload(other) + "}", reason);
  }

  private static void refused(String body, String reason) {
    start(body).statusCode(400).body("detail", containsString(reason));
  }

  private static JsonPath finish(String body) {
    return API.awaitEnd(start(body).statusCode(202).extract().jsonPath().getLong("id"));
  }

  private static ValidatableResponse start(String body) {
    return API.json(body).post("/api/runs/{id}/stress-tests", run).then();
  }
}
