package offpeak.bench.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Times the import of a day of usage records against DuckDB, which only groups the same file by
 * subscriber, hour and cell. They take turns, each in a new JVM, and the median of three counts.
 * The arguments are the numbers of records and customers, 10 million and 100,000 by default, and a
 * file in which to keep the records.
 */
public final class UsageBenchmark {
  private static final int ROUNDS = 3;

  /** The collector that the launcher gives a command, and a heap that shows what is needed. */
  private static final List<String> JAVA_OPTIONS =
      List.of("-Xmx512m", "-XX:+UseParallelGC", "-XX:NewRatio=4");

  private record Timing(double seconds, double processorSeconds, long megabytes) {}

  private UsageBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    long records = arguments.length > 0 ? Long.parseLong(arguments[0]) : 10_000_000;
    int customers = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100_000;
    Path file =
        arguments.length > 2 ? Path.of(arguments[2]) : Files.createTempFile("usage", ".csv");
    if (arguments.length <= 2) {
      file.toFile().deleteOnExit();
    }
    UsageRecords.write(file, records, customers);

    List<Timing> own = new ArrayList<>();
    List<Timing> peer = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      own.add(time(UsageTrial.OWN, file, records));
      peer.add(time(UsageTrial.PEER, file, records));
    }
    System.out.printf(
        Locale.ROOT,
        "%,d records (%,d MB) of %,d customers%n",
        records,
        Files.size(file) >> 20,
        customers);
    double ratio = printMedian(UsageTrial.OWN, own) / printMedian(UsageTrial.PEER, peer);
    System.out.printf(Locale.ROOT, "The import takes %.1f times as long.%n", ratio);
  }

  private static double printMedian(String contender, List<Timing> timings) {
    timings.sort(Comparator.comparingDouble(Timing::seconds));
    Timing median = timings.get(timings.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, %.1f s of processor time, %,d MB%n",
        contender,
        median.seconds(),
        median.processorSeconds(),
        median.megabytes());
    return median.seconds();
  }

  private static Timing time(String contender, Path file, long records)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JAVA_OPTIONS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(UsageTrial.class.getName(), contender, file.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(contender + " failed");
    }
    long[] figures = Arrays.stream(line.strip().split(" ")).mapToLong(Long::parseLong).toArray();
    if (figures[0] != records) {
      throw new IllegalStateException(contender + " saw " + figures[0] + " records");
    }
    return new Timing(figures[1] / 1e3, figures[2] / 1e3, figures[3] >> 10);
  }
}
