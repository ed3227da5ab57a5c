package offpeak.intake.counters;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import offpeak.intake.records.Moment;
import offpeak.intake.report.Words;
import offpeak.model.Day;
import offpeak.model.Limits;

/** The mean of the counters that fall into each slot of each seen cell. */
final class NodeMeans {
  private static final int BYTES_PER_NODE = 40;
  private static final int HEAP_CHECK_INTERVAL = 1 << 10;

  /** Keeps a mean such as (0.1 + 0.2 + 1.2) / 3 from falling short of its half. */
  private static final double ROUNDING_SLACK = 1e-9;

  private record OfCell(double[] sums, int[] rows, long[] lastInstants) {}

  private final int slotMinutes;
  private final int slots;
  private final List<OfCell> cells = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final BitSet days = new BitSet();
  private long repeats;

  NodeMeans(Day day) {
    this.slotMinutes = day.slotMinutes();
    this.slots = day.slots();
  }

  void add(int cell, Moment time, double users) {
    while (cells.size() <= cell) {
      cells.add(new OfCell(new double[slots], new int[slots], new long[slots]));
      if (cells.size() % HEAP_CHECK_INTERVAL == 0) {
        Limits.requireHeap(
            (long) BYTES_PER_NODE * slots * cells.size(),
            "a file with " + Words.count(cells.size(), "cell") + " or more");
      }
    }
    OfCell own = cells.get(cell);
    int slot = time.slot(slotMinutes);
    repeats += own.lastInstants()[slot] == time.instant() ? 1 : 0;
    own.lastInstants()[slot] = time.instant();
    own.sums()[slot] += users;
    own.rows()[slot]++;
    used.set(cell);
    days.set(time.day());
  }

  /** The seen cells that have counters. */
  BitSet cells() {
    return used;
  }

  int days() {
    return days.cardinality();
  }

  /** The counters that followed another for the same cell and time. */
  long repeats() {
    return repeats;
  }

  boolean hasRows(int cell, int slot) {
    return cells.get(cell).rows()[slot] > 0;
  }

  /** The mean, rounded half up; 0 without rows. */
  long users(int cell, int slot) {
    OfCell own = cells.get(cell);
    return hasRows(cell, slot)
        ? (long) (own.sums()[slot] / own.rows()[slot] + 0.5 + ROUNDING_SLACK)
        : 0;
  }
}
