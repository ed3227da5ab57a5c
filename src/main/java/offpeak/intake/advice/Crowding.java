package offpeak.intake.advice;

import java.util.Arrays;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.simulation.Baseline;

/** How full a network is without discounts. Sums are over all of its days. */
final class Crowding {
  private final Baseline baseline;
  private final Network network;

  /** Each cell's highest load over its capacity; 0 where the capacity is a guess. */
  private final double[] fullness;

  private final long[] usersBySlot;
  private long overload;
  private long movableOverload;
  private long allDayOverload;
  private long users;

  /** The sum over users of the highest load that their cell has on their day. */
  private double peaksByUser;

  Crowding(Baseline baseline) {
    this.baseline = baseline;
    this.network = baseline.network();
    this.fullness = new double[network.cells().size()];
    this.usersBySlot = new long[network.slots()];
    for (int day = 0; day < baseline.days(); day++) {
      for (int cell = 0; cell < fullness.length; cell++) {
        add(day, cell);
      }
    }
  }

  private void add(int day, int position) {
    Cell cell = network.cells().get(position);
    long sum = 0;
    long over = 0;
    int peak = 0;
    for (int slot = 0; slot < network.slots(); slot++) {
      int node = network.node(position, slot);
      int load = baseline.users(day, node);
      int excess = Math.max(0, load - cell.capacity());
      sum += load;
      over += excess;
      peak = Math.max(peak, load);
      usersBySlot[slot] += load;
      movableOverload += Math.min(excess, baseline.priced().get(day).total(node));
    }
    users += sum;
    overload += over;
    allDayOverload += Math.min(over, Math.max(0, sum - (long) cell.capacity() * network.slots()));
    peaksByUser += (double) peak * sum;
    if (!cell.estimated()) {
      fullness[position] = Math.max(fullness[position], (double) peak / cell.capacity());
    }
  }

  boolean hasOverload() {
    return overload > 0;
  }

  /** The share of the overload that is made of requests with a price. */
  double movableShare() {
    return (double) movableOverload / overload;
  }

  /** The share of the overload that would stay if each cell's load were flat over its day. */
  double allDayShare() {
    return (double) allDayOverload / overload;
  }

  /** The highest load of a day in the cell of the average user. */
  double typicalPeak() {
    return peaksByUser / Math.max(1, users);
  }

  /** The users of all cells in the busiest slot of the mean day. */
  double busiestSlot() {
    return (double) Arrays.stream(usersBySlot).max().orElse(0) / baseline.days();
  }

  /** The highest load of any cell whose capacity is known, as a share of that capacity. */
  double fullest() {
    return Arrays.stream(fullness).max().orElse(0);
  }
}
