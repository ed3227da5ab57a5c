package offpeak.bench.files;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.table.ImportFile;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import offpeak.work.Work;

/**
 * Writes a day of usage records in the order of their times, and times one import of it in a cold
 * JVM. The arguments are the numbers of records and customers, 10 million and 100,000 by default,
 * and a file in which to keep the records. Run it with a small -Xmx to see what memory it needs.
 */
public final class UsageBenchmark {
  private static final int CELLS = 2000;
  private static final long DAY_MILLIS = 86_400_000;
  private static final Instant MIDNIGHT = Instant.parse("2027-03-16T00:00:00Z");
  private static final List<String> APPLICATIONS = List.of("web", "video", "download", "mail");

  private UsageBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    long records = arguments.length > 0 ? Long.parseLong(arguments[0]) : 10_000_000;
    int customers = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100_000;
    Path file =
        arguments.length > 2 ? Path.of(arguments[2]) : Files.createTempFile("usage", ".csv");
    if (arguments.length <= 2) {
      file.toFile().deleteOnExit();
    }
    write(file, records, customers);

    long wall = System.nanoTime();
    long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Imported imported =
        UsageImport.run(
            ImportFile.of(file), RecordOptions.DEFAULT, UsageOptions.DEFAULT, Work.unwatched());
    System.out.printf(
        Locale.ROOT,
        "%,d records (%,d MB) into %,d customers: %.1f s (%.1f s of the reading thread's"
            + " processor time) with a heap of %,d MB%n",
        imported.report().rowsRead(),
        Files.size(file) >> 20,
        imported.scenario().customers().size(),
        (System.nanoTime() - wall) / 1e9,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Each customer moves between three cells. Times have milliseconds, so hardly any repeats. */
  private static void write(Path file, long records, int customers) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("IMSI,Start time,Duration,ECGI,Service,Plan,Bytes\n");
      for (long record = 0; record < records; record++) {
        int customer = random.nextInt(customers);
        out.write(
            String.join(
                ",",
                "00101" + (1_000_000_000L + customer),
                MIDNIGHT.plusMillis(record * DAY_MILLIS / records).toString(),
                Integer.toString(random.nextInt(300)),
                "001-01-" + (customer * 7L + random.nextInt(3)) % CELLS,
                APPLICATIONS.get(random.nextInt(APPLICATIONS.size())),
                customer % 4 == 0 ? "premium" : "standard",
                random.nextInt(1_000_000) + "\n"));
      }
    }
  }
}
