package offpeak.bench.server;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Locale;
import offpeak.server.database.Sql;
import offpeak.testing.Metrics;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Compares storing a scenario, and loading it for a run, with a bare binary {@code COPY} of its
 * customer rows in the same database. The server's times come from its own metrics, each from the
 * first use in a new process; neither side's includes the commit.
 *
 * <p>Arguments: cells (2,000) and customers (1,000,000).
 */
public final class StoreTimes {
  private static final int BUFFER_BYTES = 1 << 16;

  private StoreTimes() {}

  public static void main(String[] arguments) throws Exception {
    int customers = Site.argument(arguments, 1, 1_000_000);
    Path rows = Files.createTempFile("offpeak-rows", null);
    try (Site site = new Site(Site.argument(arguments, 0, 2000), customers)) {
      double storing = Metrics.of(site.api()).sum("offpeak_scenario_save_seconds_sum");
      // The server keeps what it has just stored in memory.
      site.server.restart();
      site.api().solve(site.scenario, "{\"method\": \"off-peak\", \"days\": 0, \"budget\": 0}");
      double loading = Metrics.of(site.api()).sum("offpeak_scenario_load_seconds_sum");

      System.out.printf(
          Locale.ROOT, "| %,d customers | Offpeak, s | Bare COPY, s | Ratio |%n", customers);
      System.out.println("|---|--:|--:|--:|");
      try (Connection connection = site.server.connect()) {
        CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
        String out = "copy customer to stdout (format binary)";
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(rows))) {
          copy.copyOut(out, file);
        }
        double copyOut = Times.of(() -> copy.copyOut(out, OutputStream.nullOutputStream()));
        Sql.execute(connection, "create table bare (like customer including all)");
        connection.setAutoCommit(false);
        try (InputStream file = Files.newInputStream(rows)) {
          String in = "copy bare from stdin (format binary)";
          print("Storing", storing, Times.of(() -> copy.copyIn(in, file, BUFFER_BYTES)));
        }
        print("Loading", loading, copyOut);
      }
    } finally {
      Files.delete(rows);
    }
  }

  private static void print(String work, double own, double bare) {
    System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f | %.1f |%n", work, own, bare, own / bare);
  }
}
