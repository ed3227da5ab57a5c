package offpeak.server.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesApiIT {
  private final Api api = Api.admin();
  private final Scenario five = Scenarios.fiveCustomers();
  private final long id = api.upload(five);
  private final String tables = "/api/scenarios/" + id + "/tables";

  private Response setCapacity(String capacity, String query) {
    String cell = five.network().cells().get(0).id();
    return api.given()
        .body("Cell;Capacity\n" + cell + ";" + capacity)
        .put(tables + "/cells" + query);
  }

  private int latest() {
    return api.get("/api/scenarios/" + id).getInt("revision");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "zip"})
  void aRevisionsTablesComeBackEqual(String format) {
    setCapacity("77", "").then().statusCode(200);
    byte[] file = api.given().get(tables + "?revision=1&format=" + format).asByteArray();

    long copy = api.given().body(file).post("/api/imports/tables").jsonPath().getLong("id");

    assertThat(api.download(copy)).isEqualTo(five);
  }

  @Test
  void aTableIsTriedAndThenSavedAsTheNextRevision() {
    JsonPath tried = setCapacity("1.200", "?dry_run=true").jsonPath();
    assertThat(tried.getString("changes")).contains("1,200");
    assertThat(latest()).isOne();

    JsonPath saved = setCapacity("1.200", "?base=1").jsonPath();

    assertThat(saved.getInt("revision")).isEqualTo(2);
    assertThat(api.download(id).network().cells().get(0).capacity()).isEqualTo(1200);
  }

  @Test
  void aRefusedStaleOrUnchangedTableMakesNoRevision() {
    setCapacity("77", "").then().statusCode(200);
    byte[] same = api.given().get(tables + "?table=demands").asByteArray();

    setCapacity("many", "").then().statusCode(400).body("detail", containsString("line 2"));
    setCapacity("88", "?base=1").then().statusCode(409);
    api.given().body(same).put(tables + "/demands").then().statusCode(200);

    assertThat(latest()).isEqualTo(2);
  }
}
