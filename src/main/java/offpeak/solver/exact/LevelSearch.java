package offpeak.solver.exact;

import offpeak.work.Work;

/**
 * Finishes step 1 from loads that are nearly best, and finds their {@link Levels}.
 *
 * <p>The node with the highest next step looks for a chain from a node whose last step is lower. If
 * there is one, users move. If not, that step is the level of all that the search reached. On best
 * loads this takes O(options + nodes × log nodes), and each move adds a search. If a node needs
 * many chains, all that can reach it goes to the {@link Decomposition}, which moves users in bulk.
 *
 * <p>Invariant: the highest next step among the nodes that are not closed never rises, so a level
 * is final once it is set.
 */
final class LevelSearch {
  /** A node that needs more chains than this is far from its best load. */
  private static final int MOST_CHAINS = 24;

  /** Counted from the top while the search runs. */
  private final int[] rank;

  /** Until a node is closed, its own next step. */
  private final double[] level;

  private final int[] load;
  private final Steps steps;
  private final Work work;
  private final double[] lastStep;
  private final int[] chainsTo;
  private final Chains chains;
  private final NodeHeap highestFirst;
  private double latestLevel;
  private int ranks;
  private boolean moved;

  private LevelSearch(Choices choices, int[] load, Steps steps, Work work) {
    this.load = load;
    this.steps = steps;
    this.work = work;
    this.rank = new int[choices.nodes];
    this.level = new double[choices.nodes];
    this.lastStep = new double[choices.nodes];
    this.chainsTo = new int[choices.nodes];
    this.chains = new Chains(choices, lastStep);
    this.highestFirst = new NodeHeap(choices.nodes);
  }

  /** Changes the choices, and their loads with them. */
  static Levels reach(Choices choices, int[] load, Steps steps, int[] tiers, Work work) {
    LevelSearch search = new LevelSearch(choices, load, steps, work);
    for (int tier = LeastOverload.TIERS - 1; tier >= 0; tier--) {
      search.closeTier(tiers, tier);
    }
    for (int node = 0; node < choices.nodes; node++) {
      search.rank[node] = search.ranks - search.rank[node];
    }
    return new Levels(search.level, search.rank, search.ranks, search.moved);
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
    if (++chainsTo[root] > MOST_CHAINS) {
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
      chainsTo[chains.reached(k)] = 0;
      enqueue(chains.reached(k));
    }
  }
}
