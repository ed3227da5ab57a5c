package offpeak.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import offpeak.editing.CustomerEdits;
import offpeak.formats.ScenarioFile;
import offpeak.model.Customer;
import offpeak.model.Scenario;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.Test;

/** What saves, clones and deletions do to the stored customers. */
class ScenarioStoreIT {
  private final Api api = Api.admin();

  /** A customer whom no other test has. */
  private final String marker = UUID.randomUUID().toString();

  private final Scenario original = withMarker(Scenarios.fiveCustomers());
  private final long id = api.upload(original);

  @Test
  void revisionsShareCustomersAndStayAsTheyWere() throws IOException, SQLException {
    setCapacity(9, 1).then().statusCode(200);

    assertThat(api.download(id).network().cells().get(0).capacity()).isEqualTo(9);
    assertThat(storedCopies()).isEqualTo(1);
    Response first = api.given().get("/api/scenarios/{id}/file?revision=1", id);
    assertThat(ScenarioFile.read(first.asInputStream())).isEqualTo(original);
  }

  @Test
  void ofSeveralSavesOnOneRevisionExactlyOneWins() {
    assertThat(atOnce(4, i -> setCapacity(10 + i, 1)))
        .containsExactlyInAnyOrder(200, 409, 409, 409);
    assertThat(api.get("/api/scenarios/{id}", id).getInt("revision")).isEqualTo(2);
  }

  @Test
  void customersAreDeletedWithTheLastScenarioThatHasThem() throws IOException, SQLException {
    List<Long> clones = List.of(cloned(), cloned());
    api.solve(id, "{\"method\": \"optimal\", \"days\": 1}");

    delete(id).then().statusCode(204);
    assertThat(storedCopies()).isEqualTo(1);

    assertThat(atOnce(2, i -> delete(clones.get(i)))).containsOnly(204);
    assertThat(storedCopies()).isZero();
  }

  private Scenario withMarker(Scenario scenario) {
    Customer model = scenario.customers().get(scenario.network(), 0);
    return CustomerEdits.add(
        scenario, new Customer(marker, model.contract(), 1, model.trajectory(), model.demands()));
  }

  private Response setCapacity(int capacity, int base) {
    return api.json(Map.of("capacity", capacity))
        .patch("/api/scenarios/{id}/cells?cell=A&base={base}", id, base);
  }

  private Response delete(long scenario) {
    api.given().post("/api/scenarios/{id}/archive", scenario).then().statusCode(200);
    return api.given().delete("/api/scenarios/{id}", scenario);
  }

  private long cloned() {
    Response answer = api.json("{}").post("/api/scenarios/{id}/clone", id);
    return answer.then().statusCode(201).extract().jsonPath().getLong("id");
  }

  private static List<Integer> atOnce(int count, IntFunction<Response> request) {
    List<CompletableFuture<Response>> answers =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> request.apply(i), it -> new Thread(it).start()))
            .toList();
    return answers.stream().map(answer -> answer.join().statusCode()).toList();
  }

  private long storedCopies() throws IOException, SQLException {
    try (Connection database = TestServer.shared().connect()) {
      return Sql.number(database, "select count(*) from customer where id = ?", marker);
    }
  }
}
