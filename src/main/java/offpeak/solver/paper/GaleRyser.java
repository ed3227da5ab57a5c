package offpeak.solver.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import org.jspecify.annotations.Nullable;

/**
 * Feasibility without a graph, where everyone may use every node.
 *
 * <p>Let Nmax(k) count the people with at least k requests, and S(N, k) be the sum of the k largest
 * loads. By the theorem of Gale and Ryser, N is feasible exactly if S(N, k) ≤ S(Nmax, k) for all k,
 * with equality at k = n.
 *
 * <p>Rank the loads from the largest, with j first and i last among their equals. A move from i to
 * j raises S(N, k) by one for rank(j) ≤ k &lt; rank(i), and raises no other sum. So it is feasible
 * exactly if N(i) &gt; 0 and none of those sums is at its bound. The printed lemma includes k =
 * rank(i), and so rejects feasible moves. After one sort, each move is tested in O(1).
 */
final class GaleRyser implements FeasibleLoads {
  private final int klass;
  private final int[] loads;
  private final int[] bounds;
  private final int[] firstRank;
  private final int[] lastRank;

  /** How many of the sums before each rank are at their bound. */
  private final int[] tightBefore;

  GaleRyser(Customers customers, int klass, int[] loads) {
    this.klass = klass;
    this.loads = loads.clone();
    this.bounds = bounds(customers, loads.length);
    this.firstRank = new int[loads.length];
    this.lastRank = new int[loads.length];
    this.tightBefore = new int[loads.length + 1];
    rank();
  }

  /** S(Nmax, k) for k from 1. */
  static int[] bounds(Customers customers, int nodes) {
    int[] mostUneven = new int[nodes];
    for (int demand = 0; demand < customers.demands(); demand++) {
      for (int request = 0; request < customers.requests(demand); request++) {
        mostUneven[request] += customers.count(customers.customer(demand));
      }
    }
    return sums(mostUneven);
  }

  /** S(N, k) for k from 1. */
  static int[] sums(int[] loads) {
    int[] ascending = loads.clone();
    Arrays.sort(ascending);
    int[] sums = new int[loads.length];
    Arrays.setAll(sums, k -> ascending[loads.length - 1 - k] + (k == 0 ? 0 : sums[k - 1]));
    return sums;
  }

  private void rank() {
    int[] sums = sums(loads);
    for (int k = 0; k < sums.length; k++) {
      tightBefore[k + 1] = tightBefore[k] + (sums[k] == bounds[k] ? 1 : 0);
    }
    int[] byLoad =
        IntStream.range(0, loads.length)
            .boxed()
            .sorted((one, other) -> Integer.compare(loads[other], loads[one]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int k = 0; k < byLoad.length; k++) {
      boolean tied = k > 0 && loads[byLoad[k - 1]] == loads[byLoad[k]];
      firstRank[byLoad[k]] = tied ? firstRank[byLoad[k - 1]] : k;
    }
    for (int k = byLoad.length - 1; k >= 0; k--) {
      boolean tied = k + 1 < byLoad.length && loads[byLoad[k + 1]] == loads[byLoad[k]];
      lastRank[byLoad[k]] = tied ? lastRank[byLoad[k + 1]] : k;
    }
  }

  private boolean allows(int from, int to) {
    return from != to
        && loads[from] > 0
        && tightBefore[lastRank[from]] <= tightBefore[firstRank[to]];
  }

  @Override
  public int klass() {
    return klass;
  }

  @Override
  public IntPredicate destinations(int from) {
    return to -> allows(from, to);
  }

  @Override
  public Optional<Move> bestMove(Operator operator) {
    @Nullable Move best = null;
    for (int from = 0; from < loads.length; from++) {
      for (int to = 0; to < loads.length; to++) {
        if (allows(from, to)) {
          Move move = operator.move(klass, from, to);
          best = best == null || move.gain().compareTo(best.gain()) > 0 ? move : best;
        }
      }
    }
    return Optional.ofNullable(best).filter(move -> move.gain().improves());
  }

  @Override
  public List<Arc> path(Move move) {
    return List.of();
  }

  @Override
  public List<Arc> arcsFrom(int node) {
    return List.of();
  }

  @Override
  public void apply(Move move) {
    loads[move.from()]--;
    loads[move.to()]++;
    rank();
  }
}
