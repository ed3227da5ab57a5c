package offpeak.server.queue;

import static offpeak.server.queue.Faults.TOWN;
import static offpeak.server.queue.Faults.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import offpeak.server.database.DatabaseLogin;
import offpeak.testing.Api;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One server on its embedded database, and what is done to it. */
class CrashIT {
  private static TestServer server;
  private static Api api;
  private static DatabaseLogin database;

  @BeforeAll
  static void start() throws IOException {
    server = TestServer.server().javaOptions(Faults.SMALL_HEAP).start();
    api = server.api();
    database = server.dataFolder().login();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** One story, since each start takes seconds. */
  @Test
  void killsLoseNothingThatWasAcknowledgedAndLeaveNothingHalfDone() throws Exception {
    long town = api.upload(TOWN);
    long undisturbed = api.solve(town, named("undisturbed"));
    Gate once = Gate.inResults(database, "once", "name = 'interrupted' and tries = 1");
    Gate always = Gate.inResults(database, "always", "name = 'doomed'");
    long interrupted = api.start(town, named("interrupted"));
    long doomed = api.start(town, named("doomed"));
    once.awaitHeld(1);
    always.awaitHeld(1);
    long queued = api.start(town, named("queued"));
    List<Long> stored = storedRows();
    Gate saves = Gate.inSaves(database);
    CompletableFuture.runAsync(() -> api.upload(TOWN), task -> new Thread(task).start());
    CompletableFuture.runAsync(() -> removeCustomer(town), task -> new Thread(task).start());
    saves.awaitHeld(2);

    server.kill();
    server.start();
    Instant restarted = Instant.now();

    assertThat(storedRows()).isEqualTo(stored);
    assertThat(api.download(town)).isEqualTo(TOWN);
    Faults.assertSameResult(api, queued, undisturbed);
    Faults.assertSameResult(api, interrupted, undisturbed);
    JsonPath again = api.get("/api/runs/{id}", interrupted);
    assertThat(again.getInt("tries")).isEqualTo(2);
    assertThat(Instant.parse(again.getString("started_at"))).isBefore(restarted.plusSeconds(60));
    saves.open();
    removeCustomer(town);

    for (int tries = 2; tries <= 3; tries++) {
      always.awaitHeld(1);
      assertThat(api.get("/api/runs/{id}", doomed).getInt("tries")).isEqualTo(tries);
      server.kill();
      server.start();
      Faults.skipSilence(database, doomed);
    }

    JsonPath failed = api.awaitEnd(doomed);
    assertThat(failed.getString("status")).isEqualTo("failed");
    assertThat(failed.getString("failure")).contains("died in each of 3 tries");
    assertThat(Faults.number(database, "select count(*) from run_layer where run_id = ?", doomed))
        .isZero();
  }

  @Test
  void aKilledDatabaseIsStartedAgain() throws IOException {
    long town = api.upload(TOWN);
    ProcessHandle first = postmaster();

    first.destroyForcibly();

    await()
        .atMost(Gate.PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .ignoreExceptions()
        .until(
            () ->
                postmaster().pid() != first.pid()
                    && api.given().get("/api/scenarios/{id}", town).statusCode() == 200);
    api.solve(town, named("afterwards"));
  }

  @Test
  void aRunTooLargeForTheHeapIsRefusedWithTheSizeThatItNeeds() {
    long wide = api.upload(Faults.WIDE);

    api.json(Faults.MANY_DAYS)
        .post("/api/scenarios/{id}/runs", wide)
        .then()
        .statusCode(400)
        .body(
            "detail",
            containsString("this run needs a heap of about"),
            "detail",
            containsString("-Xmx"));

    api.solve(api.upload(TOWN), named("smaller"));
  }

  @Test
  void aSecondServerCannotOpenTheDataFolder() {
    String folder = server.dataFolder().path().toString();
    try (TestServer second = TestServer.server().arguments("--data", folder).launch()) {
      assertThat(second.awaitExit()).isEqualTo(2);
      assertThat(second.output()).contains(folder, "is in use by another Offpeak process");
    }

    api.get("/api/runs");
  }

  private static void removeCustomer(long scenario) {
    api.given()
        .delete(
            "/api/scenarios/{id}/customers?customer={customer}", scenario, TOWN.customers().id(0))
        .then()
        .statusCode(200);
  }

  private static List<Long> storedRows() throws SQLException {
    return List.of(
        Faults.number(database, "select count(*) from scenario"),
        Faults.number(database, "select count(*) from revision"),
        Faults.number(database, "select count(*) from cell"),
        Faults.number(database, "select count(*) from customer"));
  }

  /** The database's main process, which this test's server started. */
  private static ProcessHandle postmaster() throws IOException {
    List<String> lines =
        Files.readAllLines(server.dataFolder().cluster().resolve("postmaster.pid"));
    return ProcessHandle.of(Long.parseLong(lines.get(0))).orElseThrow();
  }
}
