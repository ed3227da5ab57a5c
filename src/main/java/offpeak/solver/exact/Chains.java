package offpeak.solver.exact;

import java.util.Arrays;

/**
 * Breadth-first searches backwards from a node, for a chain of exchanges that brings it a user.
 *
 * <p>A search that finds no donor <em>closes</em> all that it reached, and later ones pass it by.
 * Invariant: no exchange leads from a node that is not closed to one that is.
 */
final class Chains {
  static final int NO_DONOR = -1;

  /** A mark among the counts of searches; the next count is 0. */
  private static final int IN_REGION = -1;

  private final Choices choices;
  private final Choices.Incidence at;
  private final double[] lastStep;
  private final boolean[] seenNode;
  private final boolean[] seenDemand;

  /** The nodes and the demands that the last search reached. */
  private final int[] queue;

  private final int[] demands;
  private int queued;
  private int demandCount;

  /** The exchange that leads on from a node: the option left, and the place of the one entered. */
  private final int[] leaves;

  private final int[] enters;

  /** How many searches reached each node and found a donor. */
  private final int[] searches;

  /** Reads, and does not change, what the last user of each node gains. */
  Chains(Choices choices, double[] lastStep) {
    this.choices = choices;
    this.at = choices.incidence();
    this.lastStep = lastStep;
    this.seenNode = new boolean[choices.nodes];
    this.seenDemand = new boolean[choices.demands];
    this.queue = new int[choices.nodes];
    this.demands = new int[choices.demands];
    this.searches = new int[choices.nodes];
    this.leaves = new int[choices.nodes];
    this.enters = new int[choices.nodes];
  }

  boolean isClosed(int node) {
    return seenNode[node];
  }

  int reachedCount() {
    return queued;
  }

  int reached(int index) {
    return queue[index];
  }

  /** The nearest node whose last step is under the level, or {@link #NO_DONOR}. */
  int findDonor(int root, double level) {
    seenNode[root] = true;
    queue[0] = root;
    queued = 1;
    demandCount = 0;
    for (int head = 0; head < queued; head++) {
      int donor = reachDemands(queue[head], level);
      if (donor != NO_DONOR) {
        forget();
        return donor;
      }
    }
    return NO_DONOR;
  }

  /** The searches that reached a node and found a donor, since it was last in a region. */
  int searchesThrough(int node) {
    return searches[node];
  }

  /**
   * Reaches all that can bring the root a user, closes none of it, and returns its options. No
   * exchange leads into this region.
   */
  Choices upstreamOf(int root) {
    findDonor(root, Double.NEGATIVE_INFINITY);
    Arrays.sort(demands, 0, demandCount);
    for (int k = 0; k < queued; k++) {
      searches[queue[k]] = IN_REGION;
    }
    int options = 0;
    for (int k = 0; k < demandCount; k++) {
      options += choices.firstOption[demands[k] + 1] - choices.firstOption[demands[k]];
    }
    Selection region = new Selection(choices, demandCount, options);
    for (int k = 0; k < demandCount; k++) {
      keep(demands[k], region);
    }
    forget();
    return region.build();
  }

  private void keep(int demand, Selection region) {
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      region.offer(option, searches[choices.node[option]] == IN_REGION ? 1 : 0);
    }
    region.endDemand(demand);
  }

  private int reachDemands(int to, double level) {
    int[] demandAt = at.demand();
    int[] optionAt = at.option();
    int end = at.first()[to + 1];
    for (int place = at.first()[to]; place < end; place++) {
      int demand = demandAt[place];
      if (!seenDemand[demand] && choices.users[optionAt[place]] < choices.count[demand]) {
        int donor = reachUsed(demand, place, level);
        if (donor != NO_DONOR) {
          return donor;
        }
      }
    }
    return NO_DONOR;
  }

  private int reachUsed(int demand, int place, double level) {
    seenDemand[demand] = true;
    demands[demandCount++] = demand;
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int from = choices.node[option];
      if (!seenNode[from] && choices.users[option] > 0) {
        seenNode[from] = true;
        queue[queued++] = from;
        leaves[from] = option;
        enters[from] = place;
        if (lastStep[from] < level) {
          return from;
        }
      }
    }
    return NO_DONOR;
  }

  private void forget() {
    for (int k = 0; k < queued; k++) {
      seenNode[queue[k]] = false;
      searches[queue[k]]++;
    }
    for (int k = 0; k < demandCount; k++) {
      seenDemand[demands[k]] = false;
    }
  }

  /** The most users that the chain just found can carry. */
  int width(int donor) {
    int width = Integer.MAX_VALUE;
    for (int node = donor; node != queue[0]; node = after(node)) {
      int spare = choices.count[at.demand()[enters[node]]] - choices.users[entered(node)];
      width = Math.min(width, Math.min(spare, choices.users[leaves[node]]));
    }
    return width;
  }

  /** Moves users along the chain just found. */
  void carry(int donor, int amount) {
    for (int node = donor; node != queue[0]; node = after(node)) {
      choices.users[leaves[node]] -= amount;
      choices.users[entered(node)] += amount;
    }
  }

  private int entered(int node) {
    return at.option()[enters[node]];
  }

  private int after(int node) {
    return choices.node[entered(node)];
  }
}
