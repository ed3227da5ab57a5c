package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.work.Work;

/**
 * Step 3 for one class: the least discounts y ≥ 0 under which its demands are content, that is
 * {@code y(i) ≥ y(j) + worth(j) − worth(i)} whenever a demand uses i and has j spare.
 *
 * <p>These are longest paths. No exchange leads to a higher rank, so ranks can be finished from the
 * lowest up, and a demand has its say at the highest rank of its spare options. Within a rank, the
 * assignment's prices give all arcs one sign, so that Dijkstra's order finishes each node at its
 * first visit: O(options × log nodes). Invariant: discounts only rise, and only as far as some
 * demand forces them, so they never pass the least solution.
 */
final class LeastDiscounts {
  private static final int END = -1;

  private final Choices choices;
  private final long[] worth;
  private final int[] rank;
  private final long[] price;
  private final long[] discount;
  private final NodeHeap heap;

  /** Linked lists for each rank: its nodes, its open demands, and its other demands. */
  private final int[] firstNode;

  private final int[] firstOpen;
  private final int[] firstSettled;
  private final int[] nextNode;
  private final int[] nextDemand;

  /** The options of the exchanges that stay within a rank. */
  private final Choices open;

  private final long[] openWorth;

  /** The utility of each open demand's best spare option so far. */
  private final long[] rival;

  private LeastDiscounts(Choices choices, long[] worth, Assignment assignment, int from, int to) {
    this.choices = choices;
    this.worth = worth;
    this.rank = assignment.rank();
    this.price = assignment.price();
    this.discount = new long[choices.nodes];
    this.heap = new NodeHeap(choices.nodes);
    this.firstNode = new int[assignment.ranks()];
    this.nextNode = new int[choices.nodes];
    this.firstOpen = new int[assignment.ranks()];
    this.firstSettled = new int[assignment.ranks()];
    this.nextDemand = new int[choices.demands];
    Arrays.fill(firstNode, END);
    Arrays.fill(firstOpen, END);
    Arrays.fill(firstSettled, END);
    for (int node = 0; node < choices.nodes; node++) {
      nextNode[node] = firstNode[rank[node]];
      firstNode[rank[node]] = node;
    }
    Selection withinRanks = new Selection(choices);
    for (int demand = to - 1; demand >= from; demand--) {
      file(demand, withinRanks);
    }
    this.open = withinRanks.build();
    this.openWorth = open.gather(worth);
    this.rival = new long[open.demands];
    Arrays.fill(rival, Long.MIN_VALUE);
  }

  /** The discounts, in units of worth, for the demands from one up to another. */
  static long[] of(
      Choices choices, long[] worth, Assignment assignment, int from, int to, Work work) {
    LeastDiscounts search = new LeastDiscounts(choices, worth, assignment, from, to);
    for (int rank = 0; rank < assignment.ranks(); rank++) {
      work.checkCancelled();
      search.finishRank(rank);
    }
    return search.discount;
  }

  private void file(int demand, Selection withinRanks) {
    int first = choices.firstOption[demand];
    int end = choices.firstOption[demand + 1];
    int count = choices.count[demand];
    int highest = END;
    for (int option = first; option < end; option++) {
      int mask = Choices.minusUnlessSpare(choices.users[option], count);
      highest = Math.max(highest, rank[choices.node[option]] | mask);
    }
    if (highest != END) {
      for (int option = first; option < end; option++) {
        withinRanks.offer(option, ((rank[choices.node[option]] ^ highest) - 1) >>> 31);
      }
      int[] list = withinRanks.endDemand(demand) ? firstOpen : firstSettled;
      nextDemand[demand] = list[highest];
      list[highest] = demand;
    }
  }

  /** Open demands are heard twice: first for their spare options below the rank, then for all. */
  private void finishRank(int own) {
    hearAll(firstOpen[own]);
    for (int node = firstNode[own]; node != END; node = nextNode[node]) {
      enqueue(node);
    }
    while (!heap.isEmpty()) {
      finish(heap.poll());
    }
    hearAll(firstOpen[own]);
    hearAll(firstSettled[own]);
  }

  private void hearAll(int first) {
    for (int demand = first; demand != END; demand = nextDemand[demand]) {
      hear(demand);
    }
  }

  /** Raises the demand's used options to the utility of its best spare one. */
  private void hear(int demand) {
    int[] node = choices.node;
    int[] users = choices.users;
    int first = choices.firstOption[demand];
    int end = choices.firstOption[demand + 1];
    int count = choices.count[demand];
    long best = -Market.BEYOND;
    for (int option = first; option < end; option++) {
      long higher = best - worth[option] - discount[node[option]];
      best -= higher & ((higher & (users[option] - count)) >> 63);
    }
    for (int option = first; option < end; option++) {
      long lacking = discount[node[option]] + worth[option] - best;
      discount[node[option]] -= lacking & ((lacking & -users[option]) >> 63);
    }
  }

  private void enqueue(int node) {
    heap.offer(node, price[node] - discount[node]);
  }

  private void finish(int node) {
    Choices.Incidence at = open.incidence();
    int end = at.first()[node + 1];
    for (int place = at.first()[node]; place < end; place++) {
      int option = at.option()[place];
      int demand = at.demand()[place];
      if (open.users[option] < open.count[demand]
          && openWorth[option] + discount[node] > rival[demand]) {
        rival[demand] = openWorth[option] + discount[node];
        raiseUsed(demand);
      }
    }
  }

  private void raiseUsed(int demand) {
    int end = open.firstOption[demand + 1];
    for (int option = open.firstOption[demand]; option < end; option++) {
      int node = open.node[option];
      long needed = rival[demand] - openWorth[option];
      if (((discount[node] - needed) & -open.users[option]) < 0) {
        discount[node] = needed;
        enqueue(node);
      }
    }
  }
}
