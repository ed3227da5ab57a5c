package offpeak.solver.exact;

import offpeak.work.Work;

/**
 * Finds the choices with the largest total worth among those with the same loads.
 *
 * <p>This is a transportation problem. Choices are optimal exactly if there are node prices under
 * which every demand is content. The primal-dual method (Ford and Fulkerson, 1957) keeps demands
 * content and restores the loads: a maximum flow over the ties, a shortest-path search that makes
 * new ties, and so on. It is fast while ties are many.
 *
 * <p>So worth is first rounded to a coarse grain, which is then refined (Röck 1980, Gabow 1985).
 * Each grain starts from the last one's prices and works on a core: the options that are nearly
 * tied. Once the core is sparse, single shortest paths finish with the exact worth. The result is
 * accepted only when all demands are content, in or out of the core.
 *
 * <p>A <em>grain</em> is the unit of cost scaling. There are about log₄(range of worth) of them,
 * each a few passes plus the flows on its core. Since the last test covers all demands, the
 * constants below affect only the time, and which of several optima is found.
 */
final class MinCostFlow {

  /** The first grain cuts the range of worth into two to four, so that nearly all is tied. */
  private static final int FIRST_GRAINS = 2;

  /** What divides the grain: more would mean fewer grains, but more rounds of flow in each. */
  private static final int REFINEMENT = 4;

  /** Rounding hides up to one grain of an exchange; the second lets prices move. */
  private static final int WINDOW_IN_GRAINS = 2;

  /** Below this, searches from single nodes stay local, and are cheaper than passes. */
  private static final int SPARSE_OPTIONS_PER_NODE = 16;

  private final Market whole;
  private final Work work;

  private MinCostFlow(Market whole, Work work) {
    this.whole = whole;
    this.work = work;
  }

  /** Changes the choices and returns prices that prove them optimal. No worth may be above 0. */
  static long[] solve(Choices choices, long[] worth, Work work) {
    long unit = 0;
    long range = 0;
    long last = 0;
    for (long value : worth) {
      if (value != last && value != -unit && value != 0) {
        last = value;
        unit = unit == 1 ? 1 : greatestCommonDivisor(-value, unit);
      }
      range = Math.max(range, -value);
    }
    long[] price = new long[choices.nodes];
    if (range > 0) {
      long grain = unit * Math.max(1, Long.highestOneBit(range / unit) / FIRST_GRAINS);
      new MinCostFlow(new Market(choices, worth, price), work).refine(grain, unit);
    }
    return price;
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  /** Invariant: the loads are the given ones whenever a grain is finished. */
  private void refine(long firstGrain, long unit) {
    long grain = firstGrain;
    solveByTies(grain == unit ? whole : rounded(whole.choices, whole.worth.clone(), grain));
    long window = 0;
    while (!whole.allContent()) {
      window = grain > unit ? WINDOW_IN_GRAINS * grain : 2 * Math.max(window, unit);
      Choices core = whole.within(window);
      long[] worth = core.gather(whole.worth);
      if (core.options < (long) SPARSE_OPTIONS_PER_NODE * core.nodes) {
        grain = unit;
        solveByPaths(new Market(core, worth, whole.price));
      } else {
        grain = Math.max(unit, grain / REFINEMENT);
        solveByTies(rounded(core, worth, grain));
      }
      core.commit();
    }
  }

  private Market rounded(Choices choices, long[] worth, long grain) {
    for (int option = 0; option < worth.length; option++) {
      worth[option] = (worth[option] - grain / 2) / grain * grain;
    }
    return new Market(choices, worth, whole.price);
  }

  private void solveByTies(Market market) {
    long[] excess = market.respond();
    ShortestPaths paths = new ShortestPaths(market, excess);
    while (hasExcess(excess)) {
      paths.tieAllRoom();
      Choices ties = market.within(0);
      MaxFlow.run(ties, excess, work);
      ties.commit();
    }
  }

  private static boolean hasExcess(long[] excess) {
    for (long own : excess) {
      if (own > 0) {
        return true;
      }
    }
    return false;
  }

  private void solveByPaths(Market market) {
    long[] excess = market.respond();
    ShortestPaths paths = new ShortestPaths(market, excess);
    for (int node = 0; node < excess.length; node++) {
      while (excess[node] > 0) {
        work.checkCancelled();
        paths.augmentFrom(node);
      }
    }
  }
}
