package offpeak.server.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Calls every route of a server that remembers nothing and has a pool of three. One connection is
 * reserved and a stuck request holds another, so whatever needs two at once fails for certain.
 */
class SmallPoolIT {
  private static final String STUCK =
      "select count(*) from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))";
  private static final TestTeam TEAM = TestTeam.create();
  private static final TestTeam.Member OWNER = TEAM.join("owner");
  private static final Api SHARED = OWNER.api();
  private static final Things THINGS = new Things(TEAM, SHARED);

  private static TestServer server;
  private static Api cold;
  private static Connection lock;

  @BeforeAll
  static void start() throws IOException, SQLException {
    server =
        TestServer.server()
            .database(TestServer.shared().dataFolder().login())
            .arguments("--workers", "0")
            .environment("OFFPEAK_DB_CONNECTIONS", "3")
            .javaOptions("-Doffpeak.cold=true")
            .start();
    cold = new Api(server.url(), SHARED.token());
    long other = TestTeam.create().id();
    lock = TestServer.shared().connect();
    lock.setAutoCommit(false);
    Sql.number(lock, "select id from team where id = ? for no key update", other);
    inBackground(
        () -> server.api().json(Map.of("name", "Stuck " + other)).patch("/api/teams/" + other));
    await().until(() -> Sql.number(lock, STUCK) == 1);
  }

  @AfterAll
  static void stop() throws SQLException {
    lock.close();
    server.close();
  }

  static List<Row> rows() throws IOException {
    return Row.all();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void oneConnectionIsEnough(Row row) {
    Things things = row.usesUp().map(name -> THINGS.withNew(name, SHARED)).orElse(THINGS);
    Api caller = row.need() == Need.ADMIN ? server.api() : cold;

    Response answer = row.send(caller.given(), things);

    assertThat(answer.statusCode()).as(answer::asString).isLessThan(500).isNotEqualTo(401);
  }

  /** Starting a run reads the revision within a transaction, and the page reads it outside one. */
  @Test
  void readersAndWritersOfOneRevisionDoNotWaitForEachOther() {
    long scenario = SHARED.upload(BusyCells.of("A", "B").file());
    long run = SHARED.solve(scenario, BusyCells.morningDiscount(20));
    Supplier<Response> read = () -> cold.given().accept("text/html").get("/runs/" + run);
    Supplier<Response> write =
        () -> cold.json(BusyCells.morningDiscount(25)).post("/api/scenarios/{id}/runs", scenario);

    List<CompletableFuture<Response>> answers =
        IntStream.range(0, 50).mapToObj(i -> inBackground(i % 5 == 4 ? write : read)).toList();

    assertThat(answers).map(answer -> answer.join().statusCode()).containsOnly(200, 202);
  }

  private static CompletableFuture<Response> inBackground(Supplier<Response> call) {
    return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
  }
}
