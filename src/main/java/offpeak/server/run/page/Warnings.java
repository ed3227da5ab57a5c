package offpeak.server.run.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import offpeak.model.Assumption;
import offpeak.model.Backtest;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Verdict;
import offpeak.model.Wording;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunKind;
import offpeak.server.run.RunSummary;
import offpeak.server.web.Figures;
import offpeak.simulation.Baseline;
import offpeak.simulation.OddDates;

/** What a reader must know before trusting a run's figures. */
public final class Warnings {
  private static final int NODES_NAMED = 5;
  private static final String REPLAYED_ONE_DAY =
      "These figures are for one day only. If the schedule was made for that day, they will be lower on others.";
  private static final String NOT_BACKTESTED =
      "This is no backtest. On dates that the schedule was made for, the figures are higher than on a new day.";

  private Warnings() {}

  public static List<String> of(Run run, Results results) {
    RunSummary summary = run.summary();
    Network network = results.network(run);
    List<String> warnings = new ArrayList<>();
    Backtest backtest = results.backtest(run);
    if (backtest != null) {
      warnings.addAll(new Verdict(backtest, run.settings()).warnings());
    } else if (run.settings().dates().listed().size() <= 1) {
      warnings.add(run.kind == RunKind.SOLVE ? Verdict.ONE_DAY : REPLAYED_ONE_DAY);
    } else {
      warnings.add(NOT_BACKTESTED);
    }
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
                  Figures.counted(plan.score().overload(), network.day().loadUnit()),
                  overloadedNodes(results.baseline(run), results.plannedLoads(run))));
    }
    warnings.addAll(oddDates(results.baseline(run)));
    warnings.addAll(Assumption.guessesInWords(network));
    return warnings;
  }

  private static List<String> oddDates(Baseline played) {
    List<String> odd =
        OddDates.of(played).stream()
            .map(one -> one.date() + " (" + one.kind().label().toLowerCase(Locale.ROOT) + ")")
            .toList();
    return odd.isEmpty()
        ? List.of()
        : List.of(
            "It takes in dates that are unlike the others: %s. If they will not come again, leave them out on the scenario's page."
                .formatted(Wording.listed(odd)));
  }

  private static String overloadedNodes(Baseline baseline, Loads planned) {
    Network network = baseline.network();
    int[] nodes =
        IntStream.range(0, network.nodes())
            .filter(
                node ->
                    baseline.meanBackground(node) + planned.total(node)
                        > network.cellOf(node).capacity())
            .toArray();
    String named =
        Arrays.stream(nodes).limit(NODES_NAMED).mapToObj(network::nodeName).collect(joining(", "));
    return nodes.length <= NODES_NAMED
        ? named
        : named + " and " + Figures.counted(nodes.length - NODES_NAMED, "more cell-slot");
  }
}
