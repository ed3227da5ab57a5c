package offpeak.server.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import java.util.List;
import offpeak.model.Day;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Towns;
import offpeak.testing.Towns.Site;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareIT {
  private static final Api API = Api.admin();

  private static long town;
  private static long nothing;
  private static long relief;

  /** Without discounts, in a town where North is larger and comes second, and South is gone. */
  private static long rebuilt;

  @BeforeAll
  static void solve() {
    town = API.upload(Towns.town("Old town", Towns.SITES));
    nothing = API.solve(town, Towns.NOTHING);
    relief = API.solve(town, Towns.RELIEF);
    rebuilt =
        idle(Towns.town("New town", List.of(new Site("East", 50, 1), new Site("North", 36, 8))));
  }

  @Test
  void figuresAreMeasuredAgainstTheChosenBaseline() {
    JsonPath usual = compare("", nothing, relief, "");
    JsonPath turned = compare("", nothing, relief, "&baseline=" + relief);

    String overload = "figures.find { it.id == 'overload' }.values";
    assertThat(usual.getList(overload + ".mean", Double.class)).containsExactly(6.0, 0.0);
    assertThat(usual.getDouble(overload + "[1].difference")).isEqualTo(-6);
    assertThat(turned.getDouble(overload + "[0].difference")).isEqualTo(6);
    assertThat(usual.getString("answer")).contains("6 fewer user-slots over capacity", "16.00");
    assertThat(usual.getList("settings.findAll { it.differs }.label"))
        .containsExactly("Budget a day");
  }

  @Test
  void theMapPutsTheCellsThatDifferFirst() {
    JsonPath users = compare("/map", nothing, relief, "&measure=users");
    JsonPath discounts = compare("/map", nothing, relief, "&measure=discount");

    assertThat(users.getList("cells.id")).containsExactly("North", "South");
    assertThat(users.getInt("differing")).isOne();
    assertThat(users.getList("cells[0].difference", Double.class)).containsExactly(8.0, -8.0, 0.0);
    assertThat(discounts.getList("cells[0].other", Double.class)).containsExactly(20.0, 0.0, 0.0);
    assertThat(
            compare("/places", nothing, relief, "&measure=users&slot=1")
                .getList("cells.difference", Double.class))
        .containsExactly(-8.0, 0.0);
  }

  @Test
  void acrossScenariosCellsAreMatchedById() {
    JsonPath map = compare("/map", nothing, rebuilt, "");
    JsonPath south = compare("/cell", nothing, rebuilt, "&cell=South");

    assertThat(map.getList("cells.id")).containsExactly("North");
    assertThat(map.getInt("unmatched")).isEqualTo(2);
    // 18 users are 150% of 12, and 50% of 36.
    assertThat(map.getDouble("cells[0].difference[1]")).isEqualTo(-100);
    assertThat(south.getList("absent")).containsExactly("B");
    assertThat(compare("/cell", nothing, rebuilt, "").getList("runs.capacity"))
        .containsExactly(12, 36);
    assertThat(compare("/scenarios", nothing, rebuilt, "").getList("[0].differences", String.class))
        .anyMatch(line -> line.contains("capacity 12 → 36"));
  }

  @Test
  void otherSlotsCanBeOverlaidButNotMapped() {
    long night = idle(Towns.town("Night", Towns.SITES, new Day(3, 60, Day.UTC)));

    assertThat(compare("/map", nothing, night, "").getString("obstacle"))
        .contains("different slots");
    assertThat(compare("/cell", nothing, night, "").getList("runs.slot_minutes"))
        .containsExactly(480, 60);
  }

  @Test
  void aRunWithoutSimulatedDaysShowsItsPlanOrSaysWhatIsMissing() {
    long planned = API.solve(town, "{\"method\": \"optimal\", \"days\": 0}");
    long untried = API.solve(town, "{\"method\": \"load-rule\", \"days\": 0}");

    JsonPath compared = compare("", nothing, planned, "");
    assertThat(compared.getDouble("figures.find { it.id == 'plan_overload' }.values[1].mean"))
        .isZero();
    assertThat(compared.getString("backtest_warning"))
        .contains("None of these runs has a backtest");
    assertThat(compared.getList("warnings", String.class))
        .singleElement()
        .asString()
        .contains("not tried");
    assertThat(compare("/map", nothing, planned, "").getInt("differing")).isPositive();
    assertThat(compare("/map", nothing, untried, "").getString("obstacle"))
        .contains("no simulated days");
    API.given().get("/compare?runs={a},{b}", untried, planned).then().statusCode(200);
  }

  @Test
  void thePageNamesEveryScenarioAndTakesRepeatedParameters() {
    String page = API.given().queryParam("runs", nothing, rebuilt).get("/compare").asString();

    assertThat(page).contains("Comparison of 2 runs", "Old town", "New town", "capacity 12 → 36");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ?runs=A,A                  | 2 to 8 different runs
          ?runs=A,seven              | must be a whole number
          ?runs=1,2,3,4,5,6,7,8,9    | at most 8 runs
          ?runs=A,B&baseline=0       | baseline must be one of the runs
          /map?runs=A,B&measure=heat | measure must be
          /map?runs=A,B&class=1      | class must be from 0 to 0
          /places?runs=A,B&slot=3    | slot must be from 0 to 2
          /cell?runs=A,B&cell=West   | none of the runs has a cell "West"
          """)
  void aBadAddressIsRefusedWithTheCause(String address, String reason) {
    API.given()
        .get("/api/compare" + address.replace("A", "" + nothing).replace("B", "" + relief))
        .then()
        .statusCode(400)
        .body("detail", containsString(reason));
  }

  private static long idle(Scenario scenario) {
    return API.solve(API.upload(scenario), Towns.NOTHING);
  }

  private static JsonPath compare(String view, long first, long second, String more) {
    return API.get("/api/compare%s?runs=%s,%s%s".formatted(view, first, second, more));
  }
}
