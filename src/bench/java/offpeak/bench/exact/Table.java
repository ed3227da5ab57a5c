package offpeak.bench.exact;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Prints the results as Markdown, each row as soon as it is known. */
final class Table {
  private static final String NONE = "–";

  /** Pairs of rows whose times are compared: the larger problem, then the smaller. */
  private static final List<List<String>> GROWTH =
      List.of(
          List.of("million", "city"),
          List.of("million-graded", "city-graded"),
          List.of("city-two-classes", "city"));

  private final PrintStream out;
  private final Map<String, Timing> optimal = new LinkedHashMap<>();

  Table(PrintStream out) {
    this.out = out;
    List<String> titles = new ArrayList<>(List.of("Instance", "Cells", "People"));
    for (Contender contender : Contender.values()) {
      titles.add(contender.title);
    }
    titles.addAll(List.of("Faster peer ÷ `optimal`", "÷ warm", "Objectives differ by"));
    print(titles);
    out.println("|---" + "|--:".repeat(titles.size() - 1) + "|");
  }

  void add(String name, Scenario scenario, Map<Contender, Timing> timings) {
    List<String> cells = new ArrayList<>();
    cells.add(name);
    cells.add(format("%,d", scenario.network().cells().size()));
    cells.add(format("%,d", scenario.customers().people()));
    for (Contender contender : Contender.values()) {
      cells.add(describe(timings.get(contender)));
    }
    cells.add(lead(timings, Contender.OPTIMAL));
    cells.add(lead(timings, Contender.WARM));
    cells.add(spread(timings));
    print(cells);
    Timing own = timings.get(Contender.OPTIMAL);
    if (own != null && !own.cutOff()) {
      optimal.put(name, own);
    }
  }

  void printGrowthAndGaps() {
    out.println();
    for (List<String> pair : GROWTH) {
      Timing larger = optimal.get(pair.get(0));
      Timing smaller = optimal.get(pair.get(1));
      if (larger != null && smaller != null) {
        out.println(
            format(
                "- `optimal` takes %.1f times as long on %s as on %s.",
                larger.seconds() / smaller.seconds(), pair.get(0), pair.get(1)));
      }
    }
    optimal.forEach(
        (name, timing) -> {
          if (timing.gap() > 0) {
            out.println(
                format("- On %s its proven gap is %.2f%% of the gain.", name, 100 * timing.gap()));
          }
        });
  }

  private static String describe(@Nullable Timing timing) {
    if (timing == null) {
      return NONE;
    }
    return timing.cutOff()
        ? format("over %.0f s", timing.seconds())
        : format("%.2f s, %,d MB", timing.seconds(), timing.peakMegabytes());
  }

  private static String lead(Map<Contender, Timing> timings, Contender ours) {
    Timing own = timings.get(ours);
    if (own == null || own.cutOff()) {
      return NONE;
    }
    return timings.keySet().stream()
        .filter(Contender::isPeer)
        .map(timings::get)
        .min(Comparator.comparingDouble(Timing::seconds))
        .map(peer -> format(peer.cutOff() ? "over %.1f" : "%.1f", peer.seconds() / own.seconds()))
        .orElse(NONE);
  }

  private static String spread(Map<Contender, Timing> timings) {
    DoubleSummaryStatistics objectives =
        timings.values().stream()
            .filter(timing -> !timing.cutOff())
            .mapToDouble(timing -> timing.score().objective())
            .summaryStatistics();
    return objectives.getCount() < 2
        ? NONE
        : format("%.6f", objectives.getMax() - objectives.getMin());
  }

  private void print(List<String> cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
