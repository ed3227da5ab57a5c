package offpeak.bench.server;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;

/**
 * Times {@code ./offpeak serve}, already built, until it says that it is ready: on a new data
 * folder, and then again and again on the same one.
 *
 * <p>Argument: the number of later starts (5).
 */
public final class StartTime {
  private StartTime() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory("offpeak-start");
    System.out.println("| Start | Ready after, s | Java's processor time, s |");
    System.out.println("|---|--:|--:|");
    try {
      for (int start = 1; start <= 1 + Site.argument(arguments, 0, 5); start++) {
        measure(start, folder);
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static void measure(int start, Path folder) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("./offpeak", "serve", "--port", "0", "--data", folder.toString());
    builder.environment().remove("OFFPEAK_DB_URL");
    builder.environment().put("OFFPEAK_NO_BUILD", "1");
    long started = System.nanoTime();
    Process server = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      BufferedReader output = server.inputReader(StandardCharsets.UTF_8);
      if (output.lines().noneMatch(line -> line.contains("is ready"))) {
        throw new IOException("./offpeak serve ended without being ready");
      }
      double seconds = (System.nanoTime() - started) / 1e9;
      Duration processor = server.info().totalCpuDuration().orElse(Duration.ZERO);
      System.out.printf(
          Locale.ROOT, "| %d | %.1f | %.1f |%n", start, seconds, processor.toMillis() / 1000.0);
    } finally {
      server.destroy();
      server.waitFor();
    }
  }
}
