package offpeak.server.runlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.regex.Pattern;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import offpeak.testing.TwoCells;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RunTableIT {
  private static final Pattern LINE = Pattern.compile("class=\"name\"><a href=\"([^\"]+)\"");

  private static Api api;
  private static String dear;
  private static String idle;
  private static String study;

  @BeforeAll
  static void twoRunsAndAStudy() {
    api = TestTeam.create().join("analyst").api();
    long scenario = TwoCells.upload(api, "=Table");
    dear = "/runs/" + api.solve(scenario, TwoCells.HALF_PRICE);
    idle = "/runs/" + api.solve(scenario, "{\"method\": \"off-peak\", \"budget\": 0, \"days\": 3}");
    String request = "{\"budgets\": [1, 2], \"levels\": [0, 10], \"days\": 2}";
    long id =
        api.json(request).post("/api/scenarios/{id}/frontier", scenario).jsonPath().getLong("id");
    await().until(() -> api.get("/api/studies/{id}", id).getString("status").equals("succeeded"));
    study = "/studies/" + id;
  }

  private static List<String> lines(String query) {
    String page = api.given().get("/runs" + query).then().statusCode(200).extract().asString();
    return LINE.matcher(page).results().map(found -> found.group(1)).toList();
  }

  @Test
  void aStudyIsOneLineUntilItIsOpened() {
    assertThat(lines("")).containsExactly(study, idle, dear);
    assertThat(lines("?study=" + study.substring("/studies/".length()))).hasSize(6);
  }

  @Test
  void sortsByAFigureAndNarrows() {
    assertThat(lines("?sort=-spend")).startsWith(dear);
    assertThat(lines("?sort=-overload")).endsWith(dear);
    assertThat(lines("?method=off-peak")).containsExactly(study, idle);
    assertThat(lines("?by=nobody")).isEmpty();
    assertThat(lines("?published=true")).isEmpty();
    api.given().put("/api/stars?run=" + idle.substring("/runs/".length()));
    assertThat(lines("?starred=true")).containsExactly(idle);
    api.given().get("/runs?sort=x'").then().statusCode(400);
  }

  @Test
  void theDownloadHoldsEveryRunAndKeepsTextAsText() {
    List<String> rows = api.given().get("/runs/table.csv?sort=-spend").asString().lines().toList();

    assertThat(rows).hasSize(1 + 2 + 6);
    assertThat(rows.get(0)).contains("overload,poorly_served,gain,spend");
    assertThat(rows.get(1)).startsWith(dear.substring("/runs/".length()) + ",").contains("'=Table");
  }
}
