package offpeak.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Tells whether one person's demands can all be met at one request a slot, by augmenting paths. */
final class SlotMatching {
  private static final int FREE = -1;

  private final int[] holder;
  private final boolean[] visited;

  SlotMatching(int slots) {
    holder = new int[slots];
    visited = new boolean[slots];
  }

  boolean fits(int fromDemand, int toDemand, IntList requests, IntList firstOption, IntList nodes) {
    Arrays.fill(holder, FREE);
    for (int demand = fromDemand; demand < toDemand; demand++) {
      for (int request = 0; request < requests.getInt(demand); request++) {
        Arrays.fill(visited, false);
        if (!takeOneMore(demand, firstOption, nodes)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean takeOneMore(int demand, IntList firstOption, IntList nodes) {
    int end = firstOption.getInt(demand + 1);
    for (int option = firstOption.getInt(demand); option < end; option++) {
      int slot = nodes.getInt(option) % holder.length;
      if (!visited[slot] && holder[slot] != demand) {
        visited[slot] = true;
        if (holder[slot] == FREE || takeOneMore(holder[slot], firstOption, nodes)) {
          holder[slot] = demand;
          return true;
        }
      }
    }
    return false;
  }
}
