package offpeak.server.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.server.run.charts.RunLoads;

/**
 * One measure in two runs, over the cells that both have.
 *
 * @param rows those that differ most over the day first
 * @param obstacle why there are no rows; else empty
 * @param unmatched the cells that only one of the runs has
 */
record Contrast(List<String> times, List<Row> rows, int unmatched, String obstacle) {

  /** A run's network, and the measure at each of its nodes. */
  record Side(Network network, double[] values) {
    double[] day(int cell) {
      return network.nodesOf(cell).mapToDouble(node -> RunLoads.rounded(values[node])).toArray();
    }
  }

  /** A cell's day in both runs. */
  record Row(Cell cell, double[] baseline, double[] other, double total) {
    static Row of(Cell cell, double[] baseline, double[] other) {
      double total =
          IntStream.range(0, baseline.length)
              .mapToDouble(t -> Math.abs(other[t] - baseline[t]))
              .sum();
      return new Row(cell, baseline, other, total);
    }

    double difference(int slot) {
      return RunLoads.rounded(other[slot] - baseline[slot]);
    }
  }

  static Contrast impossible(String obstacle) {
    return new Contrast(List.of(), List.of(), 0, obstacle);
  }

  static Contrast of(Side baseline, Side other) {
    Network network = baseline.network;
    if (network.slots() != other.network.slots()
        || network.day().slotMinutes() != other.network.day().slotMinutes()) {
      return impossible("The two scenarios divide the day into different slots.");
    }
    List<Row> rows = new ArrayList<>();
    for (int position = 0; position < network.cells().size(); position++) {
      Cell cell = network.cells().get(position);
      int partner = other.network.cellIndex().find(cell.id());
      if (partner >= 0) {
        rows.add(Row.of(cell, baseline.day(position), other.day(partner)));
      }
    }
    if (rows.isEmpty()) {
      return impossible("The two scenarios have no cell in common.");
    }
    rows.sort(Comparator.comparingDouble(row -> -row.total));
    return new Contrast(
        network.day().clocks(),
        rows,
        network.cells().size() + other.network.cells().size() - 2 * rows.size(),
        "");
  }

  /** The largest difference either way, which gives all pages and slots one scale. */
  double largest() {
    double largest = 0;
    for (Row row : rows) {
      for (int slot = 0; slot < times.size(); slot++) {
        largest = Math.max(largest, Math.abs(row.difference(slot)));
      }
    }
    return largest;
  }

  /** The slot in which the runs differ most over all cells. */
  int livelySlot() {
    return IntStream.range(0, times.size())
        .boxed()
        .max(
            Comparator.comparingDouble(
                slot -> rows.stream().mapToDouble(row -> Math.abs(row.difference(slot))).sum()))
        .orElse(0);
  }
}
