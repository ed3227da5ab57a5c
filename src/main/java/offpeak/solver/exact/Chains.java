package offpeak.solver.exact;

import java.util.Arrays;

/**
 * Searches backwards from a node, for a chain of exchanges that brings it a user.
 *
 * <p>A search goes on from the node that earlier ones have gone on from least often, since donors
 * are left where no one has looked. In cities that is a fifth of the work of breadth-first order.
 *
 * <p>A search that finds no donor <em>closes</em> all that it reached, and later ones pass it by.
 * Invariant: no exchange leads from a node that is not closed to one that is.
 *
 * <p>A search reads each option at most twice. The searches that close do so once in all.
 */
final class Chains {
  static final int NO_DONOR = -1;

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

  /** The nodes that the search has yet to go on from, and how often searches went on from each. */
  private final NodeHeap frontier;

  private final int[] visits;

  /** Reads, and does not change, what the last user of each node gains. */
  Chains(Choices choices, double[] lastStep) {
    this.choices = choices;
    this.at = choices.incidence();
    this.lastStep = lastStep;
    this.seenNode = new boolean[choices.nodes];
    this.seenDemand = new boolean[choices.demands];
    this.queue = new int[choices.nodes];
    this.demands = new int[choices.demands];
    this.frontier = new NodeHeap(choices.nodes);
    this.visits = new int[choices.nodes];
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

  /** A node whose last step is under the level, or {@link #NO_DONOR}. */
  int findDonor(int root, double level) {
    queued = 0;
    demandCount = 0;
    reach(root);
    while (!frontier.isEmpty()) {
      int donor = reachDemands(frontier.poll(), level);
      if (donor != NO_DONOR) {
        forget();
        return donor;
      }
    }
    return NO_DONOR;
  }

  /**
   * Reaches all that can bring the root a user, closes none of it, and returns its options. No
   * exchange leads into this region.
   */
  Choices upstreamOf(int root) {
    findDonor(root, Double.NEGATIVE_INFINITY);
    boolean[] inside = new boolean[choices.nodes];
    for (int k = 0; k < queued; k++) {
      inside[queue[k]] = true;
    }
    Arrays.sort(demands, 0, demandCount);
    Selection region = new Selection(choices);
    for (int k = 0; k < demandCount; k++) {
      int end = choices.firstOption[demands[k] + 1];
      for (int option = choices.firstOption[demands[k]]; option < end; option++) {
        region.offer(option, inside[choices.node[option]] ? 1 : 0);
      }
      region.endDemand(demands[k]);
    }
    forget();
    return region.build();
  }

  private void reach(int node) {
    seenNode[node] = true;
    frontier.offer(node, (long) visits[node] << Integer.SIZE | queued);
    queue[queued++] = node;
  }

  private int reachDemands(int to, double level) {
    visits[to]++;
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
        reach(from);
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
    frontier.clear();
    for (int k = 0; k < queued; k++) {
      seenNode[queue[k]] = false;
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
