package offpeak.server.queue;

import static offpeak.server.queue.Faults.TOWN;
import static offpeak.server.queue.Faults.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.lessThan;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.Metrics;
import offpeak.testing.Relay;
import offpeak.testing.TestServer;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Two servers behind one proxy and two workers, all started at once on an empty database. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final String OFF_PEAK = "{\"method\": \"off-peak\", \"days\": 3, %s}";
  private static final String SOLVED =
      "offpeak_run_duration_seconds_count{method=\"off-peak\",outcome=\"succeeded\"";

  /** A request waits this long for a busy database, but not for one that is away. */
  private static final long POOL_WAIT_SECONDS = 30;

  private static DatabaseLogin database;
  private static Relay toDatabase;
  private static Relay proxy;
  private static List<TestServer> servers;
  private static List<TestServer> workers;
  private static Api api;
  private static long town;

  @BeforeAll
  static void start() throws IOException, SQLException {
    DatabaseLogin shared = TestServer.shared().dataFolder().login();
    try (Connection connection = shared.connect()) {
      Sql.execute(connection, "create database cluster");
    }
    int port = URI.create(shared.url().substring("jdbc:".length())).getPort();
    database = at(port, shared);
    toDatabase = new Relay(port);
    servers = List.of(server().environment("OFFPEAK_TRUSTED_PROXIES", "127.0.0.1, ::1"), server());
    workers = List.of(worker(), worker());
    all().forEach(process -> process.database(at(toDatabase.port(), shared)).launch());
    all().forEach(TestServer::awaitReady);
    proxy = new Relay(servers.stream().mapToInt(it -> URI.create(it.url()).getPort()).toArray());
    api = new Api("http://127.0.0.1:" + proxy.port(), servers.get(0).adminToken());
    town = api.upload(TOWN);
  }

  private static DatabaseLogin at(int port, DatabaseLogin login) {
    String url = "jdbc:postgresql://127.0.0.1:%s/cluster".formatted(port);
    return new DatabaseLogin(url, login.user(), login.password());
  }

  private static TestServer server() {
    return TestServer.server().arguments("--workers", "0");
  }

  private static TestServer worker() {
    return TestServer.command("worker", "--port", "0").javaOptions(Faults.SMALL_HEAP);
  }

  private static List<TestServer> all() {
    return List.of(servers.get(0), servers.get(1), workers.get(0), workers.get(1));
  }

  @AfterAll
  static void stop() throws IOException {
    all().parallelStream().forEach(TestServer::close);
    proxy.close();
    toDatabase.close();
  }

  @Test
  void whatOneServerStoresTheOtherServes() {
    long run = api.solve(town, named("either"));

    for (TestServer server : servers) {
      assertThat(server.api().download(town)).isEqualTo(TOWN);
      server.api().given().accept("text/html").get("/runs/{id}", run).then().statusCode(200);
    }
  }

  @Test
  void onlyATrustedProxyCanNameTheClientsAddress() throws SQLException {
    for (TestServer server : servers) {
      new Visitor(server.url())
          .script()
          .header("X-Forwarded-For", "192.0.2.7")
          .formParams(Map.of("email", "nobody@example.org", "password", "a wrong guess"))
          .post("/sign-in");
    }

    try (Connection connection = database.connect()) {
      assertThat(Sql.texts(connection, "select address from password_guess order by id"))
          .containsExactly("192.0.2.7", "127.0.0.1");
    }
  }

  @Test
  void aWorkerServesHealthAndMetricsAlone() {
    Api worker = workers.get(0).api();

    worker.anonymous().get("/q/health/ready").then().statusCode(200);
    worker.anonymous().get("/q/metrics").then().statusCode(401);
    worker.given().get("/api/runs").then().statusCode(404);
  }

  @Test
  void cancellingStopsAnotherProcessWithinTwoSeconds() {
    long crowd = api.upload(City.generate(CityOptions.DEFAULT.withSize(5, 20_000)));
    long run = api.start(crowd, Faults.MANY_DAYS);
    await()
        .atMost(Gate.PATIENCE)
        .until(() -> "Simulating days".equals(api.get("/api/runs/{id}", run).getString("phase")));
    assertThat(busyWorkers()).isEqualTo(1);

    api.given().post("/api/runs/{id}/cancel", run).then().statusCode(200);

    await().atMost(Duration.ofSeconds(2)).until(() -> busyWorkers() == 0);
    assertThat(api.awaitEnd(run).getString("status")).isEqualTo("cancelled");
  }

  @Test
  void aWorkerFailsARunThatItsHeapCannotHoldAndGoesOn() {
    JsonPath failed = api.awaitEnd(api.start(api.upload(Faults.WIDE), Faults.MANY_DAYS));

    assertThat(failed.getString("status")).isEqualTo("failed");
    assertThat(failed.getString("failure")).contains("this run needs a heap of about", "-Xmx");
    api.solve(town, named("next"));
  }

  @Test
  void whileTheDatabaseIsAwayPagesSaySoAndARunWaitsForIt() throws IOException, SQLException {
    Gate gate = Gate.inResults(database, "outage", "name = 'outage'");
    long run = api.start(town, named("outage"));
    gate.awaitHeld(1);

    toDatabase.cut();
    try {
      gate.open();
      api.given()
          .accept("text/html")
          .get("/runs/{id}", run)
          .then()
          .statusCode(503)
          .body(containsString("database is not answering"))
          .time(lessThan(POOL_WAIT_SECONDS), TimeUnit.SECONDS);
      api.given().get("/api/runs").then().statusCode(503).contentType("application/problem+json");
      await().until(() -> api.anonymous().get("/q/health/ready").statusCode() == 503);
      api.anonymous().get("/q/health/live").then().statusCode(200);
      assertThat(Metrics.of(api).text()).contains("offpeak_runs_queued");
    } finally {
      toDatabase.mend();
    }

    for (TestServer process : all()) {
      await()
          .atMost(Gate.PATIENCE)
          .until(() -> process.api().anonymous().get("/q/health/ready").statusCode() == 200);
    }
    Faults.assertSameResult(api, run, api.solve(town, named("undisturbed")));
    assertThat(api.get("/api/runs/{id}", run).getInt("tries")).isEqualTo(1);
  }

  @Test
  void aDatabaseOfALaterVersionIsRefusedInPlainWords() throws SQLException {
    String later =
        "insert into flyway_schema_history"
            + " values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'offpeak', now(), 0, true)";
    try (Connection connection = database.connect();
        TestServer older = server().database(database)) {
      Sql.execute(connection, later);

      assertThat(older.launch().awaitExit()).as(older::output).isEqualTo(2);
      assertThat(older.output()).contains("a later version of Offpeak").doesNotContain("\tat ");
    }
  }

  /** Last, since it leaves one worker. */
  @Test
  @Order(Integer.MAX_VALUE)
  void twoWorkersShareASweepAndEachRunEndsWithOneResultThoughOneIsKilled() throws Exception {
    Gate gate = Gate.inResults(database, "sweep", "true");
    Api survivor = workers.get(1).api();
    double before = Metrics.of(survivor).sum(SOLVED);
    List<Long> runs =
        api.json(OFF_PEAK.formatted("\"setting\": \"seed\", \"values\": [1, 2, 3, 4, 5, 6]"))
            .post("/api/scenarios/{id}/sweep", town)
            .then()
            .statusCode(202)
            .extract()
            .jsonPath()
            .getList("points.run", Long.class);
    gate.awaitHeld(2);
    assertThat(busyWorkers()).isEqualTo(2);

    workers.get(0).kill();
    gate.open();

    runs.forEach(api::awaitSuccess);
    assertThat(runs)
        .map(run -> api.get("/api/runs/{id}", run).getInt("tries"))
        .containsExactlyInAnyOrder(2, 1, 1, 1, 1, 1);
    await().until(() -> Metrics.of(survivor).sum(SOLVED) == before + runs.size());
    for (int i = 0; i < runs.size(); i++) {
      String settings = OFF_PEAK.formatted("\"seed\": " + (i + 1));
      Faults.assertSameResult(api, runs.get(i), api.solve(town, settings));
    }
    await().until(() -> Faults.number(database, "select count(*) from scheduled_tasks") == 0);
  }

  private static double busyWorkers() {
    return workers.stream()
        .mapToDouble(it -> Metrics.of(it.api()).sum("offpeak_workers_busy"))
        .sum();
  }
}
