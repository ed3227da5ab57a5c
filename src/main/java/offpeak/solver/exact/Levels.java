package offpeak.solver.exact;

import offpeak.work.Work;

/**
 * Finishes step 1 from loads that are nearly best, and finds its dual solution: a node's level is
 * the highest next step that a chain of exchanges can reach from it within its tier.
 *
 * <p>Loads are best exactly if no node's level is above its last step. The levels then describe
 * <em>all</em> best plans: those in which no exchange leads to a higher rank, and each node takes
 * its steps above its level and none below it.
 *
 * <p>The node with the highest next step looks for a chain from a node whose last step is lower. If
 * there is one, users move. If not, that step is the level of all that the search reached. On best
 * loads this takes O(options + nodes × log nodes), and each move adds a search. A region that is
 * searched again and again goes to the {@link Decomposition}, which moves users in bulk.
 *
 * <p>Invariant: the highest next step among the nodes that are not closed never rises, so a level
 * is final once it is set.
 */
final class Levels {
  /** So many searches through a region cost about as much as its decomposition. */
  private static final int MOST_SEARCHES = 64;

  /** Ranks order the nodes by tier, then by level, from 0. */
  final int[] rank;

  /** Until a node is closed, its own next step. */
  final double[] level;

  private final int[] load;
  private final Steps steps;
  private final Work work;
  private final double[] lastStep;
  private final Chains chains;
  private final NodeHeap highestFirst;
  private double latestLevel;
  private int ranks;
  private boolean moved;

  private Levels(Choices choices, int[] load, Steps steps, Work work) {
    this.load = load;
    this.steps = steps;
    this.work = work;
    this.rank = new int[choices.nodes];
    this.level = new double[choices.nodes];
    this.lastStep = new double[choices.nodes];
    this.chains = new Chains(choices, lastStep);
    this.highestFirst = new NodeHeap(choices.nodes);
  }

  /** Changes the choices, and their loads with them. */
  static Levels reach(Choices choices, int[] load, Steps steps, int[] tiers, Work work) {
    Levels levels = new Levels(choices, load, steps, work);
    for (int tier = LeastOverload.TIERS - 1; tier >= 0; tier--) {
      levels.closeTier(tiers, tier);
    }
    for (int node = 0; node < choices.nodes; node++) {
      levels.rank[node] = levels.ranks - levels.rank[node];
    }
    return levels;
  }

  int ranks() {
    return ranks;
  }

  /** Whether the loads were not yet the best. */
  boolean moved() {
    return moved;
  }

  private void closeTier(int[] tiers, int tier) {
    for (int node = 0; node < tiers.length; node++) {
      if (tiers[node] == tier) {
        enqueue(node);
      }
    }
    latestLevel = Double.NaN;
    while (!highestFirst.isEmpty()) {
      serve(highestFirst.poll());
    }
  }

  private void enqueue(int node) {
    lastStep[node] = steps.ofLast(node, load[node]);
    level[node] = steps.ofNext(node, load[node]);
    highestFirst.offer(node, ~NodeHeap.keyOf(level[node]));
  }

  private void serve(int root) {
    if (chains.isClosed(root)) {
      return;
    }
    int donor = chains.findDonor(root, level[root]);
    if (donor == Chains.NO_DONOR) {
      close(level[root]);
      return;
    }
    work.checkCancelled();
    moved = true;
    if (chains.searchesThrough(root) > MOST_SEARCHES) {
      moveInBulk(root);
    } else {
      move(donor, root);
    }
  }

  private void close(double own) {
    ranks += own == latestLevel ? 0 : 1;
    latestLevel = own;
    for (int k = 0; k < chains.reachedCount(); k++) {
      rank[chains.reached(k)] = ranks;
      level[chains.reached(k)] = own;
    }
  }

  private void move(int donor, int root) {
    int amount = steps.worthMoving(donor, root, load, chains.width(donor));
    chains.carry(donor, amount);
    load[donor] -= amount;
    load[root] += amount;
    enqueue(donor);
    enqueue(root);
  }

  private void moveInBulk(int root) {
    Decomposition.reach(chains.upstreamOf(root), load, steps, work);
    for (int k = 0; k < chains.reachedCount(); k++) {
      enqueue(chains.reached(k));
    }
  }
}
