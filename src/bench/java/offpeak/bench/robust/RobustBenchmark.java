package offpeak.bench.robust;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code robust} and the 100 simulated days that judge it, each {@link Measurement} in a cold
 * JVM with a 2 GB heap. Arguments: instances or scenario files, with {@code @1} for one thread and
 * {@code +growth} for new requests and a bent response.
 */
public final class RobustBenchmark {
  private static final List<String> STANDARD =
      List.of(
          "small", "small+growth", "city", "city+growth", "city@1", "city-two-classes", "million");

  private RobustBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| Instance | Customers | Threads | Solve, s | 100 days, s | Relief | Over the better rule"
            + " | Spend over budget |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (String row : arguments.length == 0 ? STANDARD : Arrays.asList(arguments)) {
      String[] parts = row.split("@(?=\\d+$)", 2);
      String threads =
          parts.length == 1 ? "" + Runtime.getRuntime().availableProcessors() : parts[1];
      double[] figures = ColdJvm.figures(Measurement.class, parts[0], threads);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %,.0f | %s | %.1f | %.1f | %,.0f | %.2f× | %.3f |%n",
          parts[0],
          figures[0],
          threads,
          figures[1],
          figures[2],
          figures[3],
          figures[4],
          figures[5]);
    }
  }
}
