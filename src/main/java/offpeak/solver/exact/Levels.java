package offpeak.solver.exact;

import java.util.Arrays;

/**
 * The dual solution of step 1: a node's level is the highest next step that a chain of exchanges
 * can reach from it within its tier.
 *
 * <p>Loads are best exactly if no node's level is above its last step. The levels then describe
 * <em>all</em> best plans: those in which no exchange leads to a higher rank, and each node takes
 * its steps above its level and none below it. One backward search from the nodes, highest step
 * first, finds them in O(options + nodes × log nodes).
 */
final class Levels {
  private static final int UNSEEN = -1;

  /** Ranks order the nodes by tier, then by level, from 0. */
  final int[] rank;

  final double[] level;

  private final Choices choices;
  private final boolean[] seenDemand;
  private final int[] queue;
  private int ranks;
  private boolean best = true;

  Levels(Choices choices, int[] load, Steps steps, int[] tiers) {
    this.choices = choices;
    this.rank = new int[choices.nodes];
    this.level = new double[choices.nodes];
    this.seenDemand = new boolean[choices.demands];
    this.queue = new int[choices.nodes];
    Arrays.fill(rank, UNSEEN);
    for (int tier = LeastOverload.TIERS - 1; tier >= 0; tier--) {
      NodeHeap highestFirst = new NodeHeap(choices.nodes);
      for (int node = 0; node < choices.nodes; node++) {
        if (tiers[node] == tier) {
          level[node] = steps.ofNext(node, load[node]);
          highestFirst.offer(node, ~sortable(level[node]));
        }
      }
      spreadAll(highestFirst);
    }
    for (int node = 0; node < choices.nodes; node++) {
      rank[node] = ranks - rank[node];
      best &= level[node] <= steps.ofLast(node, load[node]);
    }
  }

  int ranks() {
    return ranks;
  }

  boolean proveBest() {
    return best;
  }

  private static long sortable(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }

  private void spreadAll(NodeHeap highestFirst) {
    double last = Double.NaN;
    while (!highestFirst.isEmpty()) {
      int root = highestFirst.poll();
      if (rank[root] == UNSEEN) {
        ranks += level[root] == last ? 0 : 1;
        last = level[root];
        spread(root);
      }
    }
  }

  private void spread(int root) {
    rank[root] = ranks;
    queue[0] = root;
    int size = 1;
    for (int head = 0; head < size; head++) {
      level[queue[head]] = level[root];
      size = reachDemands(queue[head], size);
    }
  }

  private int reachDemands(int to, int queued) {
    Choices.Incidence at = choices.incidence();
    int size = queued;
    for (int place = at.first()[to]; place < at.first()[to + 1]; place++) {
      int demand = at.demand()[place];
      if (!seenDemand[demand] && choices.users[at.option()[place]] < choices.count[demand]) {
        seenDemand[demand] = true;
        size = reachUsed(demand, size);
      }
    }
    return size;
  }

  private int reachUsed(int demand, int queued) {
    int size = queued;
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int from = choices.node[option];
      if (rank[from] == UNSEEN && choices.users[option] > 0) {
        rank[from] = ranks;
        queue[size++] = from;
      }
    }
    return size;
  }
}
