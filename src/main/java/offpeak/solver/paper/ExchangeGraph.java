package offpeak.solver.paper;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offpeak.model.Customers;

/**
 * Algorithm 2's graph G for one class. Its vertices are the nodes. An arc i → j means that someone
 * uses i and could use j instead; its weight w(i, j) is the least (ρ(i) − ρ(j)) / α among them.
 *
 * <p>N − e(i) + e(j) is feasible exactly if a path leads from i to j. While the decomposition has
 * the largest Σ ρ/α for its loads, no cycle is negative, and exchanging along a shortest path keeps
 * it so.
 *
 * <p>The paper stores w as a matrix and rebuilds it after each move. Here the arcs are read off the
 * decomposition, so that with m options the best move costs O(m + n log n) and its path O(m·n) at
 * worst.
 */
final class ExchangeGraph implements FeasibleLoads {
  private static final int NONE = -1;

  private record Exchange(int left, int joined) {}

  private final Customers customers;
  private final Decomposition decomposition;
  private final int klass;
  private final int[][] optionsAt;

  /** The nodes that the class can use; kept from move to move, and so nearly sorted. */
  private final List<Integer> vertices = new ArrayList<>();

  ExchangeGraph(Customers customers, Decomposition decomposition, int klass, int nodes) {
    this.customers = customers;
    this.decomposition = decomposition;
    this.klass = klass;
    List<IntArrayList> options =
        IntStream.range(0, nodes).mapToObj(n -> new IntArrayList()).toList();
    for (int option = 0; option < customers.options(); option++) {
      if (customers.klass(decomposition.demandOf(option)) == klass) {
        options.get(customers.node(option)).add(option);
      }
    }
    this.optionsAt = options.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    IntStream.range(0, nodes).filter(node -> optionsAt[node].length > 0).forEach(vertices::add);
  }

  @Override
  public int klass() {
    return klass;
  }

  @Override
  public IntPredicate destinations(int from) {
    int[] origin = origins(List.of(from));
    return node -> node != from && origin[node] != NONE;
  }

  /**
   * Searching from the nodes that gain most by losing a user, best first, pairs each node with the
   * best origin that reaches it. Where that is the node itself, f* being concave, no origin gains.
   */
  @Override
  public Optional<Move> bestMove(Operator operator) {
    vertices.sort(
        Comparator.comparing((Integer node) -> operator.leaving(klass, node))
            .reversed()
            .thenComparing(Comparator.naturalOrder()));
    int[] origin = origins(vertices);
    return IntStream.range(0, origin.length)
        .filter(node -> origin[node] != NONE && origin[node] != node)
        .mapToObj(node -> operator.move(klass, origin[node], node))
        .max(Comparator.comparing(Move::gain))
        .filter(move -> move.gain().improves());
  }

  @Override
  public List<Arc> path(Move move) {
    return shortestPath(move.from(), move.to()).stream()
        .map(exchange -> decomposition.arc(exchange.left, exchange.joined))
        .toList();
  }

  @Override
  public void apply(Move move) {
    for (Exchange exchange : shortestPath(move.from(), move.to())) {
      decomposition.exchange(exchange.left, exchange.joined);
    }
  }

  @Override
  public List<Arc> arcsFrom(int node) {
    Map<Integer, Arc> cheapest = new TreeMap<>();
    for (int left : optionsAt[node]) {
      int demand = decomposition.demandOf(left);
      int end = customers.firstOption(demand + 1);
      for (int joined = customers.firstOption(demand); joined < end; joined++) {
        if (joined != left && decomposition.canLeave(left) && decomposition.canJoin(joined)) {
          Arc arc = decomposition.arc(left, joined);
          cheapest.merge(arc.to(), arc, (old, next) -> next.weight() < old.weight() ? next : old);
        }
      }
    }
    return List.copyOf(cheapest.values());
  }

  /** The paper's GraphSearch: for each node, the first of the sources that reaches it. */
  private int[] origins(List<Integer> sources) {
    int[] origin = new int[optionsAt.length];
    Arrays.fill(origin, NONE);
    boolean[] asked = new boolean[customers.demands()];
    IntArrayList open = new IntArrayList();
    for (int source : sources) {
      if (origin[source] == NONE) {
        origin[source] = source;
        open.push(source);
      }
      while (!open.isEmpty()) {
        for (int left : optionsAt[open.popInt()]) {
          int demand = decomposition.demandOf(left);
          if (!decomposition.canLeave(left) || asked[demand]) {
            continue;
          }
          asked[demand] = true;
          int end = customers.firstOption(demand + 1);
          for (int joined = customers.firstOption(demand); joined < end; joined++) {
            int next = customers.node(joined);
            if (decomposition.canJoin(joined) && origin[next] == NONE) {
              origin[next] = source;
              open.push(next);
            }
          }
        }
      }
    }
    return origin;
  }

  /** The paper's ShortestPath, by Bellman and Ford with a queue. */
  private Deque<Exchange> shortestPath(int from, int to) {
    long[] distance = new long[optionsAt.length];
    long[] demandDistance = new long[customers.demands()];
    Arrays.fill(distance, Long.MAX_VALUE);
    Arrays.fill(demandDistance, Long.MAX_VALUE);
    Exchange[] last = new Exchange[optionsAt.length];
    boolean[] queued = new boolean[optionsAt.length];
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    distance[from] = 0;
    queue.enqueue(from);
    while (!queue.isEmpty()) {
      int node = queue.dequeueInt();
      queued[node] = false;
      for (int left : optionsAt[node]) {
        int demand = decomposition.demandOf(left);
        long afterLeaving = distance[node] + decomposition.worth(left);
        if (!decomposition.canLeave(left) || afterLeaving >= demandDistance[demand]) {
          continue;
        }
        demandDistance[demand] = afterLeaving;
        int end = customers.firstOption(demand + 1);
        for (int joined = customers.firstOption(demand); joined < end; joined++) {
          int next = customers.node(joined);
          long length = afterLeaving - decomposition.worth(joined);
          if (decomposition.canJoin(joined) && length < distance[next]) {
            distance[next] = length;
            last[next] = new Exchange(left, joined);
            if (!queued[next]) {
              queued[next] = true;
              queue.enqueue(next);
            }
          }
        }
      }
    }
    Deque<Exchange> path = new ArrayDeque<>();
    for (int node = to; node != from; node = customers.node(last[node].left)) {
      path.addFirst(last[node]);
    }
    return path;
  }
}
