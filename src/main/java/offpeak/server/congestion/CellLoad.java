package offpeak.server.congestion;

import java.util.Arrays;
import java.util.Comparator;
import offpeak.model.Cell;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * A cell, and its day without discounts in a few figures.
 *
 * @param peak the most users in one slot, background included
 * @param overload the users over capacity, summed over the slots
 */
public record CellLoad(
    String id,
    int capacity,
    int threshold,
    @Nullable Double lat,
    @Nullable Double lon,
    boolean estimated,
    int peak,
    String peakTime,
    long overload,
    int overloadedSlots,
    long poorlyServed,
    long users) {

  static final Comparator<CellLoad> WORST_FIRST =
      Comparator.comparingLong(CellLoad::overload)
          .thenComparingDouble(CellLoad::peakShare)
          .reversed();

  public static CellLoad of(Baseline baseline, int position) {
    Network network = baseline.network();
    Cell cell = network.cells().get(position);
    int[] users = baseline.users(position);
    int peakSlot = 0;
    long poorlyServed = 0;
    for (int slot = 0; slot < users.length; slot++) {
      peakSlot = users[slot] > users[peakSlot] ? slot : peakSlot;
      poorlyServed += baseline.poorlyServed(network.node(position, slot));
    }
    int[] excess = Arrays.stream(users).map(n -> n - cell.capacity()).filter(n -> n > 0).toArray();
    return new CellLoad(
        cell.id(),
        cell.capacity(),
        cell.threshold(),
        cell.lat(),
        cell.lon(),
        cell.estimated(),
        users[peakSlot],
        network.day().clock(peakSlot),
        Arrays.stream(excess).asLongStream().sum(),
        excess.length,
        poorlyServed,
        Arrays.stream(users).asLongStream().sum());
  }

  /** The peak as a share of the capacity. */
  public double peakShare() {
    return (double) peak / capacity;
  }
}
