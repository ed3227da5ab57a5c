package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.work.Work;

/**
 * Step 3 for one class: the least discounts y ≥ 0 under which its demands are content, that is
 * {@code y(i) ≥ y(j) + worth(j) − worth(i)} whenever a demand uses i and has j spare.
 *
 * <p>These are longest paths. No exchange leads to a higher rank, so ranks can be finished from the
 * lowest up. Within a rank, the assignment's prices give all arcs one sign, so that Dijkstra's
 * order finishes each node at its first visit: O(options × log nodes).
 */
final class LeastDiscounts {
  private final Choices choices;
  private final Choices.Incidence at;
  private final long[] worth;
  private final long[] price;
  private final long[] discount;
  private final NodeHeap heap;

  /** The utility of each demand's best spare option so far; ∞ for demands of other classes. */
  private final long[] rival;

  private LeastDiscounts(Choices choices, long[] worth, long[] price) {
    this.choices = choices;
    this.at = choices.incidence();
    this.worth = worth;
    this.price = price;
    this.discount = new long[choices.nodes];
    this.heap = new NodeHeap(choices.nodes);
    this.rival = new long[choices.demands];
  }

  /** The discounts, in units of worth, for the demands from one up to another. */
  static long[] of(
      Choices choices, long[] worth, Assignment assignment, int from, int to, Work work) {
    LeastDiscounts search = new LeastDiscounts(choices, worth, assignment.price());
    Arrays.fill(search.rival, Long.MAX_VALUE);
    Arrays.fill(search.rival, from, to, Long.MIN_VALUE);
    int[] firstOfRank = new int[assignment.ranks()];
    int[] nextOfRank = new int[choices.nodes];
    Arrays.fill(firstOfRank, -1);
    for (int node = 0; node < choices.nodes; node++) {
      nextOfRank[node] = firstOfRank[assignment.rank()[node]];
      firstOfRank[assignment.rank()[node]] = node;
    }
    for (int first : firstOfRank) {
      work.checkCancelled();
      for (int node = first; node >= 0; node = nextOfRank[node]) {
        search.enqueue(node);
      }
      while (!search.heap.isEmpty()) {
        search.finish(search.heap.poll());
      }
    }
    return search.discount;
  }

  private void enqueue(int node) {
    heap.offer(node, price[node] - discount[node]);
  }

  private void finish(int node) {
    int end = at.first()[node + 1];
    for (int place = at.first()[node]; place < end; place++) {
      int option = at.option()[place];
      int demand = at.demand()[place];
      if (choices.users[option] < choices.count[demand]
          && worth[option] + discount[node] > rival[demand]) {
        rival[demand] = worth[option] + discount[node];
        raiseUsed(demand);
      }
    }
  }

  private void raiseUsed(int demand) {
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int node = choices.node[option];
      long needed = rival[demand] - worth[option];
      if (((discount[node] - needed) & -choices.users[option]) < 0) {
        discount[node] = needed;
        if (heap.contains(node)) {
          enqueue(node);
        }
      }
    }
  }
}
