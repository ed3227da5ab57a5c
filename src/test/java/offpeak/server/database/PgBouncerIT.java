package offpeak.server.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import offpeak.testing.Api;
import offpeak.testing.PgBouncer;
import offpeak.testing.TestServer;
import offpeak.testing.TwoCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PgBouncerIT {
  private static final String BACKUP = "src/test/resources/released/1.0.0/backup.zip";

  @Test
  void restoresMigratesSolvesAndBacksUpInTransactionMode(@TempDir Path folder) throws IOException {
    try (EmbeddedDatabase database = EmbeddedDatabase.start(new DataFolder(folder.resolve("db")));
        PgBouncer pooler = PgBouncer.before(database.login(), folder);
        TestServer server = TestServer.server().database(pooler.login())) {
      succeed(pooler, "restore", BACKUP);
      Api api = server.start().api();

      long run = api.solve(TwoCells.upload(api, "Pooled"), TwoCells.HALF_PRICE);

      // The driver would name a statement on its fifth use.
      assertThat(
              IntStream.range(0, 40)
                  .parallel()
                  .mapToObj(
                      i -> api.get("/api/runs/{id}/result", run).getDouble("simulated.spend.mean")))
          .containsOnly(6.0);
      succeed(pooler, "backup", folder.resolve("backup.zip").toString());
      assertThat(server.output()).doesNotContain("ERROR", "prepared statement");
      assertThat(database.login().suitedToPooler()).isEqualTo(database.login());
    }
  }

  private static void succeed(PgBouncer pooler, String command, String file) {
    try (TestServer process = TestServer.command(command, file).database(pooler.login())) {
      assertThat(process.launch().awaitExit()).as(process::output).isZero();
    }
  }
}
