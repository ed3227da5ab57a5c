package offpeak.bench.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import offpeak.formats.InputFile;
import offpeak.formats.ScenarioFile;
import offpeak.formats.Unpacked;

/**
 * Times reading scenario files against a bare Jackson token scan of them, in turns in one JVM. The
 * arguments are the files. The first round warms up, and the median of the others is reported.
 */
public final class ReadingBenchmark {
  private static final int ROUNDS = 5;

  private record Timing(double wall, double processor) {}

  private ReadingBenchmark() {}

  public static void main(String[] files) throws Exception {
    for (String name : files) {
      Path file = Path.of(name);
      Timing[] scans = new Timing[1 + ROUNDS];
      Timing[] reads = new Timing[1 + ROUNDS];
      for (int round = 0; round <= ROUNDS; round++) {
        scans[round] = time(() -> scan(file));
        reads[round] = time(() -> ScenarioFile.read(file));
      }
      Timing scan = median(scans);
      Timing read = median(reads);
      System.out.printf(
          Locale.ROOT,
          "%s: scan %.3f s, read %.3f s, ratio %.2f (by the reading thread's processor time"
              + " %.2f)%n",
          file.getFileName(),
          scan.wall,
          read.wall,
          read.wall / scan.wall,
          read.processor / scan.processor);
    }
  }

  private static long scan(Path file) throws IOException {
    try (InputStream in = Unpacked.of(InputFile.open(file));
        JsonParser parser = new JsonFactory().createParser(in)) {
      long tokens = 0;
      while (parser.nextToken() != null) {
        tokens++;
      }
      return tokens;
    }
  }

  private static Timing time(Callable<?> job) throws Exception {
    System.gc();
    long wall = System.nanoTime();
    long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    job.call();
    return new Timing(
        (System.nanoTime() - wall) / 1e9,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor) / 1e9);
  }

  private static Timing median(Timing[] rounds) {
    return new Timing(
        Arrays.stream(rounds).skip(1).mapToDouble(Timing::wall).sorted().toArray()[ROUNDS / 2],
        Arrays.stream(rounds)
            .skip(1)
            .mapToDouble(Timing::processor)
            .sorted()
            .toArray()[ROUNDS / 2]);
  }
}
