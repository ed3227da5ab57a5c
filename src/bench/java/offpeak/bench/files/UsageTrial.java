package offpeak.bench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.table.ImportFile;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import offpeak.work.Work;

/**
 * Reads one file of records, in a process of its own. It prints the records that it saw, the
 * milliseconds of wall and processor time, and the most kilobytes that the process held.
 */
final class UsageTrial {
  static final String OWN = "Offpeak";
  static final String PEER = "DuckDB";

  private UsageTrial() {}

  public static void main(String[] arguments) throws IOException, SQLException {
    Path file = Path.of(arguments[1]);
    if (arguments[0].equals(OWN)) {
      Start start = new Start();
      start.report(
          UsageImport.run(
                  ImportFile.of(file),
                  RecordOptions.DEFAULT,
                  UsageOptions.DEFAULT,
                  Work.unwatched())
              .report()
              .rowsRead());
      return;
    }
    // Unpacking and loading the native library is left out of the peer's time.
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute("SET autoinstall_known_extensions = false");
      Start start = new Start();
      start.report(group(statement, file));
    }
  }

  private static long group(Statement statement, Path file) throws SQLException {
    statement.execute(
        """
        CREATE TABLE visits AS
        SELECT "IMSI", date_trunc('hour', "Start time") AS hour, "ECGI", count(*) AS records
        FROM read_csv('%s', types = {'IMSI': 'VARCHAR', 'ECGI': 'VARCHAR', 'Start time': 'TIMESTAMP'})
        GROUP BY ALL
        """
            .formatted(file.toString().replace("'", "''")));
    try (ResultSet sum = statement.executeQuery("SELECT sum(records) FROM visits")) {
      return sum.next() ? sum.getLong(1) : 0;
    }
  }

  private static final class Start {
    private final long wall = System.nanoTime();
    private final long processor = processorMillis();

    void report(long records) throws IOException {
      long wallMillis = (System.nanoTime() - wall) / 1_000_000;
      String peak =
          Files.readAllLines(Path.of("/proc/self/status")).stream()
              .filter(line -> line.startsWith("VmHWM"))
              .findFirst()
              .orElseThrow()
              .replaceAll("\\D", "");
      System.out.println(
          records + " " + wallMillis + " " + (processorMillis() - processor) + " " + peak);
    }

    private static long processorMillis() {
      return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
    }
  }
}
