package offpeak.server.run.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunSummary;
import offpeak.server.web.Figures;

/** What a reader must know before trusting a run's figures. */
public final class Warnings {
  private static final int NODES_NAMED = 5;

  private Warnings() {}

  public static List<String> of(Run run, Results results) {
    RunSummary summary = run.summary();
    Network network = results.network(run);
    List<String> warnings = new ArrayList<>();
    if (summary.passesListPrice()) {
      warnings.add(
          ("Discounts reach %s%% of the list price, so customers would be paid to make requests."
                  + " Read this run as a ceiling, and use the method Robust for a tariff.")
              .formatted(Figures.number(summary.largestPercent())));
    }
    RunSummary.PlanFigures plan = summary.plan();
    if (plan != null && plan.score().overload() > 0) {
      warnings.add(
          "Even the plan leaves %s over capacity, in %s. That takes more capacity."
              .formatted(
                  Figures.counted(plan.score().overload(), "user"),
                  overloadedNodes(network, results.plannedLoads(run))));
    }
    long estimated = network.cells().stream().filter(Cell::estimated).count();
    if (estimated > 0) {
      warnings.add(
          ("The capacity of %s was estimated from the load. Enter the real capacities before you"
                  + " rely on the figures for overload.")
              .formatted(Figures.counted(estimated, "cell")));
    }
    return warnings;
  }

  private static String overloadedNodes(Network network, Loads planned) {
    int[] nodes =
        IntStream.range(0, network.nodes())
            .filter(
                node ->
                    network.background().total(node) + planned.total(node)
                        > network.cellOf(node).capacity())
            .toArray();
    String named =
        Arrays.stream(nodes).limit(NODES_NAMED).mapToObj(network::nodeName).collect(joining(", "));
    return nodes.length <= NODES_NAMED
        ? named
        : named + " and " + Figures.counted(nodes.length - NODES_NAMED, "more cell-slot");
  }
}
