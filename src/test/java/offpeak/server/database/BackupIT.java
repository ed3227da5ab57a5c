package offpeak.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backs up the shared server while it runs, with whatever other tests have left in it. */
class BackupIT {
  private static final Scenario ODD =
      Scenarios.random(1).contracts(2).graded().background(3).build().withName("\\N \\. \"é\" 東京");
  private static final String QUICK = "{\"method\": \"optimal\", \"days\": 3}";

  @TempDir private static Path folder;
  private static Path file;
  private static long scenario;
  private static long run;
  private static TestTeam.Member member;
  private static Map<String, String> content;

  @BeforeAll
  static void backUp() throws IOException, SQLException {
    scenario = Api.admin().upload(ODD);
    run = Api.admin().solve(scenario, QUICK);
    member = TestTeam.create().join("analyst");
    DatabaseLogin shared = TestServer.shared().dataFolder().login();
    try (Connection connection = shared.connect()) {
      Awaitility.await()
          .atMost(Duration.ofMinutes(3))
          .until(() -> Sql.number(connection, "select count(*) from scheduled_tasks") == 0);
    }
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    file = folder.resolve("monday.zip");
    String data = TestServer.shared().dataFolder().path().toString();
    try (TestServer backup = TestServer.command("backup", file.toString(), "--data", data)) {
      assertThat(backup.launch().awaitExit()).as(backup::output).isZero();
    }
    content = content(shared);
  }

  @Test
  void aUserWhoIsNotRootRestoresItWholeAndServesIt() throws IOException, SQLException {
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    Path readable = Files.write(folder.resolve("copy.zip"), Files.readAllBytes(file));
    try (TestServer server = TestServer.server().notAsRoot();
        TestServer restore = TestServer.command("restore", readable.toString()).notAsRoot()) {
      restore.arguments("--data", server.dataFolder().path().toString());
      assertThat(restore.launch().awaitExit()).as(restore::output).isZero();

      Api api = server.start().api();

      assertThat(content(server.dataFolder().login())).isEqualTo(content);
      assertThat(api.download(scenario)).isEqualTo(ODD);
      assertThat(result(api)).isEqualTo(result(Api.admin()));
      assertThat(member.browser().copy(server.url()).isSignedIn()).isTrue();
      assertThat(api.solve(api.upload(ODD), QUICK)).isGreaterThan(run);
    }
  }

  @Test
  void aRestoreSetsTheEarlierDatabaseAsideAndAFailedOneKeepsIt() throws IOException, SQLException {
    DataFolder data = new DataFolder(folder.resolve("data"));
    try (EmbeddedDatabase earlier = EmbeddedDatabase.start(data);
        Connection connection = earlier.login().connect()) {
      Sql.execute(connection, "create table earlier ()");
    }

    assertThatThrownBy(() -> new Restore(cutShort()).into(data)).hasMessageContaining("damaged");
    assertThat(names(data.path())).noneMatch(name -> name.contains("restor"));
    Path aside = new Restore(file).into(data).orElseThrow();

    assertThat(contentOf(data)).isEqualTo(content);
    assertThat(contentOf(new DataFolder(aside))).containsKey("earlier");
  }

  @Test
  void anotherServersDatabaseMustBeEmptyAndStaysSoAfterAFailure() throws IOException, SQLException {
    DatabaseLogin shared = TestServer.shared().dataFolder().login();
    try (Connection connection = shared.connect()) {
      Sql.execute(connection, "create database restored");
    }
    DatabaseLogin target =
        new DatabaseLogin(
            shared.url().replaceFirst("postgres$", "restored"), shared.user(), shared.password());

    assertThatThrownBy(() -> new Restore(cutShort()).into(target))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
    new Restore(file).into(target);

    assertThatThrownBy(() -> new Restore(file).into(target)).hasMessageContaining("is not empty");
    assertThat(content(target)).isEqualTo(content);
  }

  @Test
  void aRunningServersFolderIsNotRestoredInto() {
    assertThatThrownBy(() -> new Restore(file).into(TestServer.shared().dataFolder()))
        .hasMessageContaining("is in use by another Offpeak process");
  }

  @Test
  void theEmbeddedDatabaseIsDurableAndAsksForItsPassword() throws IOException, SQLException {
    DatabaseLogin login = TestServer.shared().dataFolder().login();
    try (Connection connection = login.connect()) {
      assertThat(Sql.texts(connection, "show fsync")).containsExactly("on");
      assertThat(Sql.texts(connection, "show synchronous_commit")).containsExactly("on");
      assertThat(Sql.texts(connection, "show listen_addresses")).containsExactly("127.0.0.1");
      assertThat(Sql.texts(connection, "show unix_socket_directories")).containsExactly("");
    }
    assertThatThrownBy(new DatabaseLogin(login.url(), login.user(), "wrong")::connect)
        .hasMessageContaining("password authentication failed");
  }

  private static Path cutShort() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    return Files.write(folder.resolve("half.zip"), Arrays.copyOf(whole, whole.length / 2));
  }

  private static String result(Api api) {
    return api.given()
        .get("/api/runs/{id}/result", run)
        .then()
        .statusCode(200)
        .extract()
        .asString();
  }

  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(path -> path.getFileName().toString()).toList();
    }
  }

  private static Map<String, String> contentOf(DataFolder data) throws IOException, SQLException {
    try (EmbeddedDatabase database = EmbeddedDatabase.start(data)) {
      return content(database.login());
    }
  }

  /** A digest of every table's rows, and the foreign keys and triggers that guard them. */
  private static Map<String, String> content(DatabaseLogin login) throws SQLException {
    Map<String, String> digests = new TreeMap<>();
    String digest =
        "select md5(coalesce(string_agg(md5(t::text), '' order by md5(t::text)), '')) from (%s) t";
    try (Connection connection = login.connect()) {
      Map<String, String> queries = new TreeMap<>();
      Backup.tables(connection).forEach(table -> queries.put(table, "table " + table));
      queries.put("keys", "select conname, pg_get_constraintdef(oid) from pg_constraint");
      queries.put("triggers", "select tgname, tgenabled from pg_trigger where not tgisinternal");
      for (Map.Entry<String, String> query : queries.entrySet()) {
        digests.put(
            query.getKey(), Sql.texts(connection, digest.formatted(query.getValue())).get(0));
      }
    }
    return digests;
  }
}
