package offpeak.server.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.simulation.Response;

/**
 * Enough of a scenario to tell whether its files were read rightly.
 *
 * @param requests those that can move
 * @param overload users above capacity without discounts, summed over the day
 * @param network the users of all cells
 * @param fullest the cell whose peak is highest for its capacity; of those, the busiest
 */
public record Outline(
    int cells,
    long people,
    long requests,
    long overload,
    List<String> times,
    Curve network,
    Cell fullest,
    Curve fullestDay) {

  /** For each slot, the background and all users, without discounts. */
  public record Curve(long[] background, long[] users) {}

  static Outline of(Scenario scenario) {
    Network network = scenario.network();
    Loads baseline = Response.baseline(scenario);
    IntUnaryOperator users = node -> baseline.total(node) + network.background().total(node);
    int[] peaks = new int[network.cells().size()];
    Arrays.setAll(
        peaks,
        cell ->
            IntStream.range(0, network.slots())
                .map(slot -> users.applyAsInt(network.node(cell, slot)))
                .max()
                .orElse(0));
    int fullest =
        IntStream.range(0, peaks.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                        (Integer cell) ->
                            (double) peaks[cell] / network.cells().get(cell).capacity())
                    .thenComparingInt(cell -> peaks[cell]))
            .orElseThrow();
    return new Outline(
        peaks.length,
        scenario.customers().people(),
        Arrays.stream(scenario.requestsByClass()).sum(),
        Score.of(network, baseline).overload(),
        IntStream.range(0, network.slots()).mapToObj(network.day()::clock).toList(),
        curve(network, users, 0, peaks.length),
        network.cells().get(fullest),
        curve(network, users, fullest, fullest + 1));
  }

  private static Curve curve(Network network, IntUnaryOperator users, int firstCell, int endCell) {
    Curve curve = new Curve(new long[network.slots()], new long[network.slots()]);
    for (int cell = firstCell; cell < endCell; cell++) {
      for (int slot = 0; slot < network.slots(); slot++) {
        curve.background[slot] += network.background().total(network.node(cell, slot));
        curve.users[slot] += users.applyAsInt(network.node(cell, slot));
      }
    }
    return curve;
  }
}
