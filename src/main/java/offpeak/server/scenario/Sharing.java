package offpeak.server.scenario;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Customers;

/** Lays out a revision's customers as stretches of stored ones, and new ones where they differ. */
final class Sharing {
  /** Each stretch costs a query at every load. Past this many, all are written afresh. */
  static final int MOST_STRETCHES = 500;

  private final Customers before;
  private final CustomerRow rowBefore;
  private final List<Stretch> stored;

  /** The position, among {@code before}, at which each stored stretch starts. */
  private final int[] starts;

  private final Object2IntMap<String> positionById = new Object2IntOpenHashMap<>();

  Sharing(KeyedNetwork network, Customers before, List<Stretch> stored) {
    this.before = before;
    this.rowBefore = new CustomerRow(network);
    this.stored = stored;
    this.starts = new int[stored.size()];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + stored.get(i - 1).size();
    }
  }

  static List<Stretch> allNew(Customers customers) {
    return customers.size() == 0
        ? List.of()
        : List.of(new Stretch(Stretch.NEW_BATCH, 0, customers.size()));
  }

  List<Stretch> layOut(KeyedNetwork network, Customers after) {
    CustomerRow row = new CustomerRow(network);
    List<Stretch> stretches = new ArrayList<>();
    int written = 0;
    int expected = 0;
    for (int customer = 0; customer < after.size(); customer++) {
      int earlier = find(name(after, customer), expected);
      expected = earlier < 0 ? expected : earlier + 1;
      if (earlier >= 0 && row.take(after, customer).sameAs(rowBefore.take(before, earlier))) {
        int found = Arrays.binarySearch(starts, earlier);
        int home = found >= 0 ? found : -found - 2;
        Stretch stretch = stored.get(home);
        append(stretches, stretch.batch(), stretch.first() + earlier - starts[home]);
      } else {
        append(stretches, Stretch.NEW_BATCH, written++);
      }
      if (stretches.size() > MOST_STRETCHES) {
        return allNew(after);
      }
    }
    return stretches;
  }

  /** Most saves keep the order, and so need no index. */
  private int find(String name, int expected) {
    if (expected < before.size() && name(before, expected).equals(name)) {
      return expected;
    }
    if (positionById.isEmpty()) {
      for (int customer = 0; customer < before.size(); customer++) {
        positionById.put(name(before, customer), customer);
      }
    }
    return positionById.getOrDefault(name, -1);
  }

  /** An id comes once on each date. */
  private static String name(Customers customers, int row) {
    return customers.date(row) == null
        ? customers.id(row)
        : customers.id(row) + customers.date(row);
  }

  private static void append(List<Stretch> stretches, long batch, int position) {
    Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
    if (last != null && last.batch() == batch && last.end() == position) {
      stretches.set(stretches.size() - 1, new Stretch(batch, last.first(), last.size() + 1));
    } else {
      stretches.add(new Stretch(batch, position, 1));
    }
  }
}
