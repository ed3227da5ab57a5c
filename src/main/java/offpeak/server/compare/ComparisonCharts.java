package offpeak.server.compare;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.server.run.CellResult;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.charts.RunLoads;
import offpeak.server.run.charts.Sides;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts of results that a comparison draws. A class is asked for by its position in the
 * baseline's scenario; in the others, classes and cells are found by id.
 */
@ApplicationScoped
public class ComparisonCharts {
  private final Results results;

  ComparisonCharts(Results results) {
    this.results = results;
  }

  Contrast contrast(
      Comparison comparison, Run other, Measure measure, @Nullable String askedClass) {
    Run baseline = comparison.baseline();
    Network network = results.network(baseline);
    int klass = klass(baseline, askedClass);
    List<Contrast.Side> sides = new ArrayList<>();
    for (Run run : List.of(baseline, other)) {
      String name = comparison.label(run);
      if (!run.succeeded()) {
        return Contrast.impossible(name + " has no result.");
      }
      Network own = results.network(run);
      int ownClass = partner(network, klass, own);
      if (ownClass < 0 && measure.dependsOnClass()) {
        return Contrast.impossible(
            "The scenario of %s has no class \"%s\".".formatted(name, network.className(klass)));
      }
      double[] amounts =
          measure == Measure.DISCOUNT
              ? results.discounts(run, ownClass)
              : loads(run).users().with();
      if (amounts == null) {
        return Contrast.impossible(name + " has no simulated days, so its loads are not known.");
      }
      double[] values = new double[amounts.length];
      Arrays.setAll(values, node -> measure.at(own, ownClass, node, amounts[node]));
      sides.add(new Contrast.Side(own, values));
    }
    return Contrast.of(sides.get(0), sides.get(1));
  }

  /** Without a cell, it shows the baseline's most congested one that all the runs have. */
  DayOverlay day(Comparison comparison, @Nullable String askedCell, @Nullable String askedClass) {
    Network network = results.network(comparison.baseline());
    int klass = klass(comparison.baseline(), askedClass);
    String cell = askedCell == null || askedCell.isEmpty() ? worstCell(comparison) : askedCell;
    List<DayOverlay.CellInRun> days = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (Run run : comparison.runs()) {
      Network own = results.network(run);
      int position = own.cellIndex().find(cell);
      if (position < 0) {
        absent.add(comparison.letter(run));
      } else if (run.succeeded()) {
        days.add(cellIn(run, comparison.letter(run), position, partner(network, klass, own)));
      }
    }
    if (absent.size() == comparison.runs().size()) {
      throw new BadInputException("none of the runs has a cell \"" + cell + "\"");
    }
    return new DayOverlay(cell, network.className(klass), days, absent);
  }

  private DayOverlay.CellInRun cellIn(Run run, String letter, int position, int klass) {
    Network network = results.network(run);
    Cell cell = network.cells().get(position);
    int from = network.node(position, 0);
    CellResult result = results.cell(run, position);
    NodeLoads without = result.loadsWithout();
    NodeLoads with = result.loadsWith();
    Sides<double[]> users =
        without != null && with != null
            ? new Sides<>(without.mean(), with.mean())
            : loads(run).users().map(all -> Arrays.copyOfRange(all, from, from + network.slots()));
    Sides<double[]> shown = users.map(day -> rounded(network, slot -> day[slot]));
    return new DayOverlay.CellInRun(
        run.id,
        letter,
        run.revision.timezone,
        run.revision.slotMinutes,
        cell.capacity(),
        cell.threshold(),
        shown.without(),
        shown.with(),
        klass < 0
            ? null
            : rounded(
                network,
                slot ->
                    Measure.DISCOUNT.at(
                        network, klass, from + slot, result.discounts()[klass][slot])));
  }

  private String worstCell(Comparison comparison) {
    RunLoads loads = loads(comparison.baseline());
    List<Network> networks = comparison.finished().stream().map(results::network).toList();
    List<String> worstFirst =
        Arrays.stream(loads.worstFirst())
            .mapToObj(at -> loads.network().cells().get(at).id())
            .toList();
    return worstFirst.stream()
        .filter(id -> networks.stream().allMatch(network -> network.cellIndex().find(id) >= 0))
        .findFirst()
        .orElse(worstFirst.get(0));
  }

  private RunLoads loads(Run run) {
    return RunLoads.read(run, null, results);
  }

  private static double[] rounded(Network network, IntToDoubleFunction inSlot) {
    return IntStream.range(0, network.slots()).mapToDouble(inSlot).map(RunLoads::rounded).toArray();
  }

  private static int klass(Run baseline, @Nullable String asked) {
    return FieldText.position(
        asked, "class", baseline.revision.classes, RunLoads.firstClass(baseline));
  }

  /** The other network's position of a class, or −1. */
  private static int partner(Network network, int klass, Network other) {
    return other.findClass(network.applicationOf(klass).id(), network.contractOf(klass).id());
  }
}
