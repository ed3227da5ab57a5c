package offpeak.server.congestion;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.Arrays;
import java.util.Comparator;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.server.web.MeanSerializer;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/**
 * A cell, and its mean day without discounts in a few figures.
 *
 * @param peak the most users in one slot, background included
 * @param overload the users over capacity, summed over the slots
 * @param overloadedSlots those that are over capacity on any date
 * @param members the number of a zone's real cells
 */
public record CellLoad(
    String id,
    int capacity,
    int threshold,
    @Nullable Double lat,
    @Nullable Double lon,
    boolean estimated,
    @JsonSerialize(using = MeanSerializer.class) double peak,
    String peakTime,
    @JsonSerialize(using = MeanSerializer.class) double overload,
    int overloadedSlots,
    @JsonSerialize(using = MeanSerializer.class) double poorlyServed,
    @JsonSerialize(using = MeanSerializer.class) double users,
    Origin capacityOrigin,
    int members) {

  static final Comparator<CellLoad> WORST_FIRST =
      Comparator.comparingDouble(CellLoad::overload)
          .thenComparingDouble(CellLoad::peakShare)
          .reversed();

  public static CellLoad of(Baseline baseline, int position) {
    Network network = baseline.network();
    Cell cell = network.cells().get(position);
    double[] users = new double[network.slots()];
    int peakSlot = 0;
    int overloadedSlots = 0;
    double overload = 0;
    double poorlyServed = 0;
    for (int slot = 0; slot < users.length; slot++) {
      int node = network.node(position, slot);
      users[slot] = baseline.meanUsers(node);
      peakSlot = users[slot] > users[peakSlot] ? slot : peakSlot;
      long excess = 0;
      for (int day = 0; day < baseline.days(); day++) {
        excess += baseline.overload(day, node);
        poorlyServed += baseline.poorlyServed(day, node);
      }
      overload += (double) excess;
      overloadedSlots += excess > 0 ? 1 : 0;
    }
    return new CellLoad(
        cell.id(),
        cell.capacity(),
        cell.threshold(),
        cell.lat(),
        cell.lon(),
        cell.estimated(),
        users[peakSlot],
        network.day().clock(peakSlot),
        overload / baseline.days(),
        overloadedSlots,
        poorlyServed / baseline.days(),
        Arrays.stream(users).sum(),
        cell.capacityOrigin(),
        cell.members().size());
  }

  /** The peak as a share of the capacity. */
  public double peakShare() {
    return peak / capacity;
  }
}
