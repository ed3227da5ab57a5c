package offpeak.bench.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;

/** Writes a made-up day of usage records, in the order of their times. */
final class UsageRecords {
  private static final int CELLS = 2000;
  private static final long DAY_MILLIS = 86_400_000;
  private static final Instant MIDNIGHT = Instant.parse("2027-03-16T00:00:00Z");
  private static final List<String> APPLICATIONS = List.of("web", "video", "download", "mail");

  private UsageRecords() {}

  /** Each customer moves between three cells. Times have milliseconds, so hardly any repeats. */
  static void write(Path file, long records, int customers) throws IOException {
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
