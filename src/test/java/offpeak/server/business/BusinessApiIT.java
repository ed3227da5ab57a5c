package offpeak.server.business;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.path.json.JsonPath;
import java.time.Duration;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import offpeak.testing.Towns;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class BusinessApiIT {
  private final Api api = TestTeam.create().join("owner").api();
  private final long town = api.upload(Towns.town("Town", Towns.SITES));

  @Test
  void theCaseIsQueuedOnceAndThenReady() {
    long run = api.solve(town, Towns.RELIEF);
    assertThat(api.get("/api/runs/{id}/case", run).getString("status")).isEqualTo("pending");
    JsonPath ready =
        await()
            .atMost(Duration.ofMinutes(2))
            .until(
                () -> api.get("/api/runs/{id}/case", run),
                answer -> !answer.getString("status").equals("pending"));
    assertThat(ready.getDouble("business_case.yearly.spend.mean")).isEqualTo(16 * 365);
    assertThat(ready.getString("business_case.yearly.upgrade_saving")).isNull();
    assertThat(ready.getList("business_case.sensitivities.factor", String.class))
        .containsExactly("participation", "sensitivity", "elasticity");
    api.given().delete("/api/runs/{id}", run).then().statusCode(204);
  }

  @Test
  void aRunWithoutSimulatedDaysSaysSo() {
    long run = api.solve(town, "{\"days\": 0}");
    api.given().get("/api/runs/{id}/upgrades", run).then().statusCode(409);
    assertThat(api.given().get("/runs/{id}/case", run).asString()).contains("no simulated days");
  }

  @Test
  void aStudyIsStarredAndItsLinkOpensNoOtherStudy() {
    long shared = study();
    long twin = study();
    api.given().put("/api/stars?study=" + shared).then().statusCode(204);
    assertThat(api.given().get("/saved").asString()).contains("/studies/" + shared);
    JsonPath link = api.json("{}").post("/api/links?study=" + shared).jsonPath();
    Visitor visitor = new Visitor(api.url());
    visitor.open(link.getString("url")).then().header("Location", "/studies/" + shared);
    visitor.script().get("/api/studies/" + shared).then().statusCode(200);
    visitor.script().get("/api/studies/" + twin).then().statusCode(401);
    api.given().delete("/api/links/{id}", link.getLong("id")).then().statusCode(204);
    visitor.script().get("/api/studies/" + shared).then().statusCode(401);
  }

  private long study() {
    JsonPath study =
        api.json("{\"budgets\": [0], \"days\": 1}")
            .post("/api/scenarios/{id}/frontier", town)
            .jsonPath();
    study.getList("points.run", Long.class).forEach(api::awaitSuccess);
    return study.getLong("id");
  }
}
