package offpeak.solver.exact;

import java.util.Arrays;

/**
 * Dijkstra's search in a market whose demands are content. An exchange is as long as the utility
 * that it loses. Lowering each reached node's price by how much nearer it is than the last keeps
 * all demands content, and turns the shortest chains into ties.
 *
 * <p>These are successive shortest paths with potentials. Invariant: no exchange has a negative
 * length. A search costs O(log nodes) for each exchange that it looks at, and resets only the nodes
 * that it reached.
 */
final class ShortestPaths {
  private static final long UNREACHED = Long.MAX_VALUE;

  private final Market market;
  private final Choices choices;
  private final Choices.Incidence at;
  private final long[] excess;
  private final NodeHeap heap;
  private final long[] distance;
  private final int[] reached;
  private int reachedCount;

  /** The last exchange on the way to a node: its place in the incidence, and the option entered. */
  private final int[] cameFrom;

  private final int[] cameTo;

  ShortestPaths(Market market, long[] excess) {
    this.market = market;
    this.choices = market.choices;
    this.at = choices.incidence();
    this.excess = excess;
    this.heap = new NodeHeap(choices.nodes);
    this.distance = new long[choices.nodes];
    this.reached = new int[choices.nodes];
    this.cameFrom = new int[choices.nodes];
    this.cameTo = new int[choices.nodes];
    Arrays.fill(distance, UNREACHED);
  }

  /** Changes prices so that a chain of ties leads to each node with room, from some excess. */
  void tieAllRoom() {
    int withRoom = 0;
    for (int node = 0; node < choices.nodes; node++) {
      if (excess[node] > 0) {
        reach(node, 0);
      }
      withRoom += excess[node] < 0 ? 1 : 0;
    }
    search(withRoom);
  }

  /** Moves users from a node along the shortest chain to room. */
  void augmentFrom(int source) {
    reach(source, 0);
    int sink = search(1);
    long amount = Math.min(excess[source], -excess[sink]);
    for (int node = sink; node != source; node = choices.node[at.option()[cameFrom[node]]]) {
      int spare = choices.count[at.demand()[cameFrom[node]]] - choices.users[cameTo[node]];
      amount = Math.min(amount, Math.min(spare, choices.users[at.option()[cameFrom[node]]]));
    }
    for (int node = sink; node != source; node = choices.node[at.option()[cameFrom[node]]]) {
      choices.users[at.option()[cameFrom[node]]] -= (int) amount;
      choices.users[cameTo[node]] += (int) amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }

  /** Searches until so many nodes with room are found, changes prices, and returns the last. */
  private int search(int wanted) {
    int node = heap.poll();
    int missing = wanted;
    while (excess[node] >= 0 || --missing > 0) {
      leave(node);
      if (heap.isEmpty()) {
        throw new IllegalStateException("the loads cannot be produced");
      }
      node = heap.poll();
    }
    lowerPrices(distance[node]);
    return node;
  }

  private void lowerPrices(long farthest) {
    heap.clear();
    while (reachedCount > 0) {
      int node = reached[--reachedCount];
      market.price[node] -= Math.max(0, farthest - distance[node]);
      distance[node] = UNREACHED;
    }
  }

  private void leave(int node) {
    int[] optionAt = at.option();
    long base = distance[node] + market.price[node];
    int end = at.first()[node + 1];
    for (int place = at.first()[node]; place < end; place++) {
      if (choices.users[optionAt[place]] > 0) {
        enterSpare(place, base + market.worth[optionAt[place]]);
      }
    }
  }

  private void enterSpare(int place, long base) {
    int demand = at.demand()[place];
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int to = choices.node[option];
      long length = base - market.utility(option);
      if (((length - distance[to]) & (choices.users[option] - count)) < 0) {
        cameFrom[to] = place;
        cameTo[to] = option;
        reach(to, length);
      }
    }
  }

  private void reach(int node, long length) {
    if (distance[node] == UNREACHED) {
      reached[reachedCount++] = node;
    }
    distance[node] = length;
    heap.offer(node, length);
  }
}
