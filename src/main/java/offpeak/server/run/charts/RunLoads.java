package offpeak.server.run.charts;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/**
 * The users at each node, background included, without and with a run's discounts.
 *
 * @param users by node
 */
public record RunLoads(Network network, Sides<double[]> users) {
  private static final double THOUSANDTHS = 1000;

  /** On the basis that is asked for, if the run has it; else on the one that it has. */
  public static RunLoads read(Run run, @Nullable String basis, Results results) {
    Network network = results.network(run);
    if (Basis.of(basis, run.summary()) == Basis.SIMULATED) {
      return new RunLoads(
          network, new Sides<>(results.meanLoadsWithout(run), results.meanLoadsWith(run)));
    }
    Baseline baseline = results.baseline(run);
    Loads planned = run.summary().plan() == null ? null : results.plannedLoads(run);
    return new RunLoads(
        network,
        new Sides<>(
            byNode(network, baseline::meanUsers),
            planned == null
                ? null
                : byNode(network, node -> baseline.meanBackground(node) + planned.total(node))));
  }

  private static double[] byNode(Network network, IntToDoubleFunction users) {
    return IntStream.range(0, network.nodes()).mapToDouble(users).toArray();
  }

  /** The class that views show unless they are asked for another. */
  public static int firstClass(Run run) {
    return run.revision.demandedClasses.stream().findFirst().orElse(0);
  }

  /** The cells' positions, by their peak's share of the capacity without discounts. */
  public int[] worstFirst() {
    double[] shares =
        IntStream.range(0, network.cells().size())
            .mapToDouble(cell -> peak(users.without(), cell) / network.cells().get(cell).capacity())
            .toArray();
    return IntStream.range(0, shares.length)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -shares[cell]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  double peak(double[] byNode, int cell) {
    return byNode[network.node(cell, peakSlot(byNode, cell))];
  }

  int peakSlot(double[] byNode, int cell) {
    int peak = 0;
    for (int slot = 1; slot < network.slots(); slot++) {
      if (byNode[network.node(cell, slot)] > byNode[network.node(cell, peak)]) {
        peak = slot;
      }
    }
    return peak;
  }

  List<String> times() {
    return network.day().clocks();
  }

  /** A discount in money as a percentage of the class's list price. */
  double percent(int klass, double discount) {
    double price = network.listPrice(klass);
    return price == 0 ? 0 : rounded(100 * discount / price);
  }

  /** More digits would only lengthen the answer. */
  public static double rounded(double value) {
    return Math.rint(value * THOUSANDTHS) / THOUSANDTHS;
  }
}
