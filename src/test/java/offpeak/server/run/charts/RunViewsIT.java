package offpeak.server.run.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import java.util.List;
import offpeak.testing.Api;
import offpeak.testing.TwoCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunViewsIT {
  private static final Api API = Api.admin();
  private static final long SCENARIO = TwoCells.upload(API, "Views by API");
  private static final long PLANNED = API.solve(SCENARIO, "{\"method\": \"optimal\", \"days\": 0}");

  @Test
  void withoutSimulatedDaysTheViewsShowThePlan() {
    JsonPath map = API.get("/api/runs/{id}/views/map", PLANNED);
    JsonPath day = API.get("/api/runs/{id}/views/cell", PLANNED);
    List<Float> planned = day.getList("users.with.mean", Float.class);

    assertThat(map.getList("cells")).containsExactly("North", TwoCells.SOUTH);
    assertThat(map.getList("served.without.band[0]")).containsExactly(4, 1, 4);
    assertThat(day.getList("users.without.mean")).containsExactly(2f, 14f, 0f);
    assertThat(planned).containsExactly(2f, 8f, 6f);
    assertThat(page(PLANNED)).contains("from 4 to 0", "The proven gap is 0");
  }

  @Test
  void aScheduleThatWasNeverSimulatedHasNoLoadsWithDiscounts() {
    long run = API.solve(SCENARIO, "{\"method\": \"off-peak\", \"budget\": null, \"days\": 0}");

    assertThat(API.get("/api/runs/{id}/views/worst-cells", run).getMap("[0].peak"))
        .containsEntry("without", 14f)
        .doesNotContainEntry("with", 14f);
    assertThat(page(run)).contains("Run it again with simulated days").doesNotContain("day-with\"");
  }

  @Test
  void aBudgetOfNothingSaysSo() {
    assertThat(page(API.solve(SCENARIO, "{\"budget\": 0, \"days\": 2}")))
        .contains("This run gives no discounts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          views/map?class=2                         | class must be from 0 to 1
          views/map?basis=dream                     | basis must be one of simulated, plan
          views/map?page=x                          | page must be a whole number
          views/slot?slot=-1                        | slot must be from 0 to 2
          views/cell?cell=East                      | unknown cell
          schedule                                  | date must be a date
          schedule?date=2027-02-30                  | 2027-02-30
          schedule?date=2027-02-03&until=2027-02-02 | before the first
          schedule?date=2027-02-03&format=pdf       | format must be one of
          """)
  void aBadQueryNamesItsFault(String query, String cause) {
    API.given()
        .get("/api/runs/" + PLANNED + "/" + query)
        .then()
        .statusCode(400)
        .body("detail", containsString(cause));
  }

  private static String page(long run) {
    return API.given().get("/runs/" + run).then().statusCode(200).extract().asString();
  }
}
