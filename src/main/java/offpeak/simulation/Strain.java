package offpeak.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offpeak.model.Network;
import offpeak.model.Satisfaction;

/** {@link Satisfaction#strain} of one capacity and threshold, from a table where that is small. */
public final class Strain {
  private static final int TABLE_ENTRIES = 1 << 21;

  private final int capacity;
  private final int threshold;
  private final double full;
  private final double lastStep;
  private final double[] table;

  private Strain(int capacity, int threshold, int longestTable) {
    this.capacity = capacity;
    this.threshold = threshold;
    full = Satisfaction.strain(capacity, threshold, capacity);
    lastStep = full - Satisfaction.strain(capacity, threshold, capacity - 1);
    table = new double[capacity <= longestTable ? capacity + capacity / 2 : 0];
    Arrays.setAll(table, this::compute);
  }

  /** Each cell's curve for real-time applications, or for the others. */
  public static Strain[] byCell(Network network, boolean realtime) {
    int longestTable = Math.min(1 << 14, TABLE_ENTRIES / network.cells().size());
    Map<List<Integer>, Strain> known = new HashMap<>();
    return network.cells().stream()
        .map(cell -> List.of(cell.capacity(), realtime ? 0 : cell.threshold()))
        .map(key -> known.computeIfAbsent(key, k -> new Strain(k.get(0), k.get(1), longestTable)))
        .toArray(Strain[]::new);
  }

  public double at(int users) {
    return users >= 0 && users < table.length ? table[users] : compute(users);
  }

  private double compute(int users) {
    return users > capacity
        ? full + (users - capacity) * lastStep
        : Satisfaction.strain(capacity, threshold, users);
  }
}
