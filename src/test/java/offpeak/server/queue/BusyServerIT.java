package offpeak.server.queue;

import static offpeak.server.queue.Faults.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A server with one worker, three connections and a small heap, of which too much is asked. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BusyServerIT {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final int THREADS = 20;

  @TempDir static Path folder;
  private static TestServer server;
  private static Api api;
  private static DatabaseLogin database;
  private static long town;

  @BeforeAll
  static void start() throws IOException, SQLException {
    DatabaseLogin shared = TestServer.shared().dataFolder().login();
    try (Connection connection = shared.connect()) {
      Sql.execute(connection, "create database busy");
    }
    database =
        new DatabaseLogin(
            shared.url().replaceFirst("/postgres\\b", "/busy"), shared.user(), shared.password());
    server =
        TestServer.server()
            .database(database)
            .arguments("--workers", "1")
            .environment("OFFPEAK_DB_CONNECTIONS", "3")
            .javaOptions(Faults.SMALL_HEAP + " -Dquarkus.thread-pool.max-threads=" + THREADS)
            .javaOptions(HeapHog.option(folder.resolve("hog")))
            .start();
    api = server.api();
    town = api.upload(Faults.TOWN);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void teamsTakeTurnsAndASingleRunPassesAStudy() throws SQLException {
    long second = townOfNewTeam("Second");
    long third = townOfNewTeam("Third");
    Gate gate = Gate.inResults(database, "turns", "true");
    List<Long> a = study(town, "1, 2, 3, 4");
    gate.awaitHeld(1);
    List<Long> b = study(second, "1, 2, 3");
    long ownSingle = api.start(town, named("own"));
    long othersSingle = api.start(third, named("other"));

    gate.open();

    List<Long> expected =
        List.of(
            a.get(0),
            othersSingle,
            b.get(0),
            ownSingle,
            b.get(1),
            a.get(1),
            b.get(2),
            a.get(2),
            a.get(3));
    expected.forEach(api::awaitSuccess);
    try (Connection connection = database.connect()) {
      assertThat(
              Sql.list(connection, "select id from run order by started_at", row -> row.getLong(1)))
          .containsSequence(expected);
    }
  }

  @Test
  void healthAndHeartbeatsGoOnWhileRequestsHoldEveryConnectionAndThread() throws SQLException {
    Gate gate = Gate.inResults(database, "beating", "name = 'beating'");
    long run = api.start(town, named("beating"));
    gate.awaitHeld(1);
    List<CompletableFuture<Integer>> requests = new ArrayList<>();
    try (Connection lock = database.connect()) {
      lock.setAutoCommit(false);
      Sql.execute(lock, "lock api_token");
      Stream.generate(() -> get("/api/me", "unknown")).limit(3 * THREADS).forEach(requests::add);
      await().until(() -> Sql.number(lock, "select count(*) from pg_locks where not granted") > 0);

      for (String beat :
          List.of(
              "heard_at from run where id = ?",
              "last_heartbeat from scheduled_tasks where task_instance::bigint = ?")) {
        String sql =
            "select (extract(epoch from beat) * 1000)::bigint from (select "
                + beat
                + ") as last (beat)";
        long before = Faults.number(database, sql, run);
        await().until(() -> Faults.number(database, sql, run) > before);
      }
      assertThat(get("/q/health/ready", "").join()).isEqualTo(200);
      assertThat(get("/q/health/live", "").join()).isEqualTo(200);
      assertThat(requests).noneMatch(CompletableFuture::isDone);
      assertThat(
              Faults.number(
                  database,
                  "select count(*) from pg_stat_activity where datname = 'busy' and application_name ~ '^(offpeak|gate)' and query !~ 'pg_(locks|stat)'"))
          .isEqualTo(3);
    } finally {
      gate.open();
    }
    assertThat(requests).map(CompletableFuture::join).containsOnly(401);
    assertThat(api.awaitEnd(run).getInt("tries")).isEqualTo(1);
  }

  /** Last, since the process may end. Which threads the lack of memory hits is left to chance. */
  @Test
  @Order(Integer.MAX_VALUE)
  void afterMemoryHasRunOutTheServerServesOrEnds() throws IOException {
    Path signal = Files.createFile(folder.resolve("hog"));
    ProcessHandle process = ProcessHandle.of(server.pid()).orElseThrow();
    List<CompletableFuture<Integer>> requests = new ArrayList<>();
    await()
        .atMost(Gate.PATIENCE)
        .until(
            () -> {
              requests.add(get("/api/runs", api.token()));
              return !Files.exists(signal) || !process.isAlive();
            });
    requests.forEach(request -> request.cancel(true));

    await().atMost(Gate.PATIENCE).until(() -> !process.isAlive() || servesOnEveryThread());

    if (process.isAlive()) {
      api.solve(town, named("afterwards"));
    } else {
      assertThat(server.awaitExit()).isEqualTo(3);
      assertThat(server.output()).contains("lack of memory", "-Xmx");
    }
  }

  /** New connections go to each of the network's threads in turn. */
  private static boolean servesOnEveryThread() {
    return Stream.generate(() -> get("/api/runs", api.token())).limit(THREADS).toList().stream()
            .allMatch(status -> status.join() == 200)
        && get("/q/health/ready", "").join() == 200;
  }

  /** The status of the answer, or 0 if there is none. */
  private static CompletableFuture<Integer> get(String path, String token) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.url() + path))
            .header("Authorization", "Bearer " + token)
            .timeout(Duration.ofSeconds(30))
            .build();
    return HTTP.sendAsync(request, HttpResponse.BodyHandlers.discarding())
        .handle((answer, failure) -> answer == null ? 0 : answer.statusCode());
  }

  private static long townOfNewTeam(String name) {
    long team = api.json(Map.of("name", name)).post("/api/teams").jsonPath().getLong("id");
    return api.given()
        .contentType("application/octet-stream")
        .body(BusyCells.of("A", "B").file())
        .post("/api/scenarios?team=" + team)
        .then()
        .statusCode(201)
        .extract()
        .jsonPath()
        .getLong("id");
  }

  private static List<Long> study(long scenario, String seeds) {
    return api.json(
            "{\"method\": \"off-peak\", \"days\": 3, \"setting\": \"seed\", \"values\": ["
                + seeds
                + "]}")
        .post("/api/scenarios/{id}/sweep", scenario)
        .jsonPath()
        .getList("points.run", Long.class);
  }
}
