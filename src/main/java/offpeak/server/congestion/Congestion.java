package offpeak.server.congestion;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.server.web.MeanSerializer;
import offpeak.simulation.Baseline;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How a revision's network fares without discounts, if customers are exactly as described. */
public record Congestion(Totals totals, List<CellLoad> cells, List<CellLoad> worstFirst) {
  /**
   * The figures of the whole network, for the mean day. A user is a request or a background user,
   * in one slot.
   *
   * @param worstSlot the slot with the most overload, or if there is none the most users
   */
  @Schema(name = "Congestion")
  public record Totals(
      @JsonSerialize(using = MeanSerializer.class) double users,
      @JsonSerialize(using = MeanSerializer.class) double overload,
      long overloadedCells,
      long overloadedSlots,
      @JsonSerialize(using = MeanSerializer.class) double poorlyServed,
      double poorlyServedShare,
      double peakToAverage,
      int worstSlot,
      String worstTime,
      long estimatedCells,
      long placedCells) {}

  public static Congestion of(Baseline baseline) {
    Network network = baseline.network();
    List<CellLoad> cells =
        IntStream.range(0, network.cells().size())
            .mapToObj(cell -> CellLoad.of(baseline, cell))
            .toList();
    double users = cells.stream().mapToDouble(CellLoad::users).sum();
    double poorlyServed = cells.stream().mapToDouble(CellLoad::poorlyServed).sum();
    // Weighting each cell's peak ÷ mean by its load leaves the sum of the peaks.
    double peaks = cells.stream().mapToDouble(CellLoad::peak).sum();
    int worstSlot = worstSlot(baseline);
    Totals totals =
        new Totals(
            users,
            cells.stream().mapToDouble(CellLoad::overload).sum(),
            cells.stream().filter(cell -> cell.overload() > 0).count(),
            cells.stream().mapToLong(CellLoad::overloadedSlots).sum(),
            poorlyServed,
            users == 0 ? 0 : poorlyServed / users,
            users == 0 ? 0 : peaks * network.slots() / users,
            worstSlot,
            network.day().clock(worstSlot),
            cells.stream().filter(CellLoad::estimated).count(),
            cells.stream().filter(cell -> cell.lat() != null).count());
    return new Congestion(totals, cells, cells.stream().sorted(CellLoad.WORST_FIRST).toList());
  }

  private static int worstSlot(Baseline baseline) {
    Network network = baseline.network();
    long[] users = new long[network.slots()];
    long[] overload = new long[network.slots()];
    for (int node = 0; node < network.nodes(); node++) {
      for (int day = 0; day < baseline.days(); day++) {
        users[network.slotOf(node)] += baseline.users(day, node);
        overload[network.slotOf(node)] += baseline.overload(day, node);
      }
    }
    return Collections.max(
        IntStream.range(0, users.length).boxed().toList(),
        Comparator.<Integer>comparingLong(slot -> overload[slot])
            .thenComparingLong(slot -> users[slot]));
  }
}
