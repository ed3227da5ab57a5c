package offpeak.bench.robust;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Times {@code robust} on one date, and with its backtest on ten, each in a {@link ColdJvm}. */
public final class DatesBenchmark {
  private record Size(int cells, int people) {}

  private DatesBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("| Cells | People | One date, s | Ten dates with the backtest, s | Ratio |");
    System.out.println("|--:|--:|--:|--:|--:|");
    for (Size size : List.of(new Size(43, 2_600), new Size(500, 100_000))) {
      double one = seconds(size, 1);
      double ten = seconds(size, 10);
      System.out.printf(
          Locale.ROOT,
          "| %d | %,d | %.1f | %.1f | %.1f |%n",
          size.cells,
          size.people,
          one,
          ten,
          ten / one);
    }
  }

  private static double seconds(Size size, int dates) throws IOException, InterruptedException {
    return ColdJvm.figures(DatesMeasurement.class, "" + size.cells, "" + size.people, "" + dates)[
        0];
  }
}
