package offpeak.server.run.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import offpeak.model.Band;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Satisfaction;

/**
 * A page of one class's maps. Each map has a row for each cell, worst first, and a column for each
 * slot.
 *
 * @param first the number of cells before this page
 * @param largestDiscountPercent on any page, so that all pages share one scale
 */
public record MapView(
    List<String> times,
    List<String> cells,
    List<Integer> capacities,
    int page,
    int first,
    int total,
    String className,
    double largestDiscountPercent,
    Sides<Served> served,
    double[][] discountPercent) {

  /** The users of all classes, and the class's satisfaction with its band, from 0 for the worst. */
  public record Served(double[][] users, double[][] satisfaction, int[][] band) {}

  static MapView of(RunLoads loads, int klass, double[] discounts, int askedPage, int pageSize) {
    Network network = loads.network();
    int total = network.cells().size();
    int page = Math.max(1, Math.min(askedPage, (total - 1) / pageSize + 1));
    int first = (page - 1) * pageSize;
    int[] rows = Arrays.copyOfRange(loads.worstFirst(), first, Math.min(total, first + pageSize));
    List<Cell> cells = Arrays.stream(rows).mapToObj(network.cells()::get).toList();
    return new MapView(
        loads.times(),
        cells.stream().map(Cell::id).toList(),
        cells.stream().map(Cell::capacity).toList(),
        page,
        first,
        total,
        network.className(klass),
        loads.percent(klass, Arrays.stream(discounts).max().orElse(0)),
        loads.users().map(users -> served(network, rows, klass, users)),
        map(network, rows, node -> loads.percent(klass, discounts[node])));
  }

  private static Served served(Network network, int[] rows, int klass, double[] users) {
    IntToDoubleFunction satisfaction =
        node ->
            Satisfaction.clamped(
                Satisfaction.of(network, klass, network.cellOf(node), users[node]));
    int[][] bands =
        Arrays.stream(map(network, rows, satisfaction))
            .map(row -> Arrays.stream(row).mapToInt(s -> Band.of(s).rank()).toArray())
            .toArray(int[][]::new);
    return new Served(
        map(network, rows, node -> RunLoads.rounded(users[node])),
        map(network, rows, node -> RunLoads.rounded(satisfaction.applyAsDouble(node))),
        bands);
  }

  private static double[][] map(Network network, int[] rows, IntToDoubleFunction atNode) {
    return Arrays.stream(rows)
        .mapToObj(cell -> network.nodesOf(cell).mapToDouble(atNode).toArray())
        .toArray(double[][]::new);
  }
}
