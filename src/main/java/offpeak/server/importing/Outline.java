package offpeak.server.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/**
 * Enough of a scenario to tell whether its files were read rightly. With dates, figures are those
 * of the mean day.
 *
 * @param dates 0 for a scenario of one day
 * @param congestedCells those that are over their capacity at some time
 * @param requests those that can move
 * @param overload users above capacity without discounts, summed over the day
 * @param network the users of all cells
 * @param fullest the cell whose peak is highest for its capacity; of those, the busiest
 */
public record Outline(
    int cells,
    int dates,
    int congestedCells,
    long people,
    long requests,
    long overload,
    List<String> times,
    Curve network,
    Fullest fullest,
    Curve fullestDay) {

  /** A cell; {@code estimated} says that its capacity is a guess. */
  public record Fullest(
      String id,
      int capacity,
      int threshold,
      @Nullable Double lat,
      @Nullable Double lon,
      boolean estimated) {
    static Fullest of(Cell cell) {
      return new Fullest(
          cell.id(), cell.capacity(), cell.threshold(), cell.lat(), cell.lon(), cell.estimated());
    }
  }

  /** For each slot, the background and all users, without discounts. */
  public record Curve(long[] background, long[] users) {}

  static Outline of(Scenario scenario) {
    Network network = scenario.network();
    Baseline baseline = Baseline.of(scenario);
    double[] peaks = new double[network.cells().size()];
    Arrays.setAll(
        peaks, cell -> network.nodesOf(cell).mapToDouble(baseline::meanUsers).max().orElse(0));
    int fullest =
        IntStream.range(0, peaks.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                        (Integer cell) -> peaks[cell] / network.cells().get(cell).capacity())
                    .thenComparingDouble(cell -> peaks[cell]))
            .orElseThrow();
    double requests =
        IntStream.range(0, network.nodes())
            .mapToDouble(node -> baseline.meanUsers(node) - baseline.meanBackground(node))
            .sum();
    return new Outline(
        peaks.length,
        network.dates().size(),
        (int) IntStream.range(0, peaks.length).filter(cell -> isCongested(baseline, cell)).count(),
        Math.round(scenario.peopleADay()),
        Math.round(requests),
        baseline.score().overload(),
        network.day().clocks(),
        curve(baseline, 0, peaks.length),
        Fullest.of(network.cells().get(fullest)),
        curve(baseline, fullest, fullest + 1));
  }

  private static boolean isCongested(Baseline baseline, int cell) {
    return baseline
        .network()
        .nodesOf(cell)
        .anyMatch(
            node ->
                IntStream.range(0, baseline.days())
                    .anyMatch(day -> baseline.overload(day, node) > 0));
  }

  private static Curve curve(Baseline baseline, int firstCell, int endCell) {
    Network network = baseline.network();
    Function<IntToDoubleFunction, long[]> bySlot =
        atNode ->
            IntStream.range(0, network.slots())
                .mapToDouble(
                    slot ->
                        IntStream.range(firstCell, endCell)
                            .map(cell -> network.node(cell, slot))
                            .mapToDouble(atNode)
                            .sum())
                .mapToLong(Math::round)
                .toArray();
    return new Curve(bySlot.apply(baseline::meanBackground), bySlot.apply(baseline::meanUsers));
  }
}
