package offpeak.server.run.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/** One slot in the cells that have coordinates. Each list of numbers has one for each of them. */
public record SlotView(
    int slot,
    List<String> times,
    List<Place> cells,
    Sides<double[]> users,
    double[] discountPercent,
    double largestDiscountPercent) {

  /** A cell on the map. */
  public record Place(String id, int capacity, double lat, double lon) {
    static Place of(Cell cell) {
      return new Place(
          cell.id(),
          cell.capacity(),
          Objects.requireNonNull(cell.lat()),
          Objects.requireNonNull(cell.lon()));
    }
  }

  /** Without a slot, it shows the one in which the worst cell peaks. */
  static SlotView of(RunLoads loads, int klass, double[] discounts, @Nullable Integer asked) {
    Network network = loads.network();
    int slot =
        asked == null ? loads.peakSlot(loads.users().without(), loads.worstFirst()[0]) : asked;
    int[] nodes =
        IntStream.range(0, network.cells().size())
            .filter(cell -> network.cells().get(cell).lat() != null)
            .map(cell -> network.node(cell, slot))
            .toArray();
    return new SlotView(
        slot,
        loads.times(),
        Arrays.stream(nodes).mapToObj(network::cellOf).map(Place::of).toList(),
        loads
            .users()
            .map(
                all -> Arrays.stream(nodes).mapToDouble(at -> RunLoads.rounded(all[at])).toArray()),
        Arrays.stream(nodes).mapToDouble(at -> loads.percent(klass, discounts[at])).toArray(),
        loads.percent(klass, Arrays.stream(discounts).max().orElse(0)));
  }
}
