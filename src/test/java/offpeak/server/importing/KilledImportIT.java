package offpeak.server.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import offpeak.server.database.Sql;
import offpeak.testing.Exports;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledImportIT {
  private static Response upload(TestServer server, String records) {
    return server
        .api()
        .given()
        .multiPart("file", "march.csv", records.getBytes(UTF_8))
        .post("/api/imports/usage");
  }

  @Test
  void leavesNoScenarioAndNoSubscribersNumber(@TempDir Path temporary) throws Exception {
    try (TestServer server =
        TestServer.server().javaOptions("-Djava.io.tmpdir=" + temporary).start()) {
      upload(server, Exports.usage()).then().statusCode(201);
      upload(server, Exports.usage().replace("18:20", "late")).then().statusCode(400);

      try (Connection blocker = server.connect()) {
        // The import then stops in the middle of its save, with its customers written.
        blocker.setAutoCommit(false);
        Sql.execute(blocker, "lock table cell");
        CompletableFuture<Response> killed =
            CompletableFuture.supplyAsync(() -> upload(server, Exports.usage()));
        String waiting =
            "select count(*) from pg_locks where relation = 'cell'::regclass and not granted";
        await().atMost(Duration.ofMinutes(1)).until(() -> Sql.number(blocker, waiting) > 0);
        server.kill();
        assertThat(killed).failsWithin(Duration.ofMinutes(1));
      }

      assertThat(server.output()).doesNotContain(Exports.IMSI);
      assertThat(filesWithANumber(temporary)).isEmpty();
      try (Connection database = server.start().connect()) {
        assertThat(Sql.number(database, "select count(*) from scenario")).isOne();
        assertThat(Sql.number(database, "select count(*) from customer"))
            .isEqualTo(Exports.SUBSCRIBERS);
      }
      server.stop();
      assertThat(filesWithANumber(server.dataFolder().path())).isEmpty();
    }
  }

  private static List<Path> filesWithANumber(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).filter(KilledImportIT::holdsANumber).toList();
    }
  }

  private static boolean holdsANumber(Path file) {
    try {
      return Files.readString(file, ISO_8859_1).contains(Exports.IMSI + "000000");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
