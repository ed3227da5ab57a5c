package offpeak.solver.exact;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import offpeak.work.Work;

/**
 * Step 2 for one group: among plans that are equally good for the operator, the one with the
 * largest Σ ρ/α. Each rank of the {@link Levels} is an independent {@link MinCostFlow}.
 *
 * <p>A node with steps at its level may take any load in a range. Stand-in users of no worth fill
 * it to the top of that range, and can step aside to one extra node, so that all loads are fixed.
 *
 * @param rank no exchange leads to a higher rank
 * @param price within a rank, every demand is content at these prices
 *     <p>Invariant: loads stay within their leeway and users within their rank, so the objective
 *     stays. The cost is a pass to split the ranks, and their flows, which run in parallel.
 */
record Assignment(int[] rank, int ranks, long[] price) {
  /** By how much each node's load may fall and rise. */
  record Leeway(int[] down, int[] up) {
    static Leeway none(int nodes) {
      return new Leeway(new int[nodes], new int[nodes]);
    }

    /** The leeway within which best loads stay best. */
    static Leeway of(Choices choices, int[] load, Steps steps, Levels levels) {
      Leeway leeway = none(choices.nodes);
      int[] reach = choices.reach();
      for (int node = 0; node < choices.nodes; node++) {
        double level = levels.level()[node];
        int own = load[node];
        if (steps.ofLast(node, own) <= level) {
          leeway.down[node] = own - steps.loadAbove(node, level, steps.leastLoad(node), own);
        }
        int most = Math.min(reach[node], steps.mostLoad(node));
        leeway.up[node] = steps.loadDownTo(node, level, own, most) - own;
      }
      return leeway;
    }
  }

  /** Changes the choices. */
  static Assignment reach(
      Choices choices, long[] worth, int[] rank, int ranks, Leeway leeway, Work work) {
    List<Choices> parts = Split.of(choices, rank, ranks);
    long[] price = new long[choices.nodes];
    AtomicLong finished = new AtomicLong();
    work.inParallel(
        parts.size(),
        (index, thread) -> {
          Choices part = parts.get(index);
          solve(part, part.gather(worth), leeway, price, work);
          work.progress((double) finished.addAndGet(part.options) / choices.options);
        });
    return new Assignment(rank, ranks, price);
  }

  private static void solve(Choices part, long[] worth, Leeway leeway, long[] price, Work work) {
    Choices padded = withStandIns(part, leeway);
    long[] paddedWorth = padded == part ? worth : Arrays.copyOf(worth, padded.options);
    long[] ownPrice = MinCostFlow.solve(padded, paddedWorth, work);
    System.arraycopy(padded.users, 0, part.users, 0, part.options);
    part.commit();
    for (int i = 0; i < part.nodes; i++) {
      price[part.parent.node()[i]] = ownPrice[i];
    }
  }

  private static Choices withStandIns(Choices part, Leeway leeway) {
    int[] site = part.parent.node();
    int loose = 0;
    for (int node : site) {
      loose += leeway.down[node] + leeway.up[node] > 0 ? 1 : 0;
    }
    if (loose < 2) {
      return part;
    }
    Choices padded = part.extended(1, loose, 2 * loose);
    int demand = part.demands;
    for (int i = 0; i < part.nodes; i++) {
      int down = leeway.down[site[i]];
      int up = leeway.up[site[i]];
      if (down + up > 0) {
        int option = padded.firstOption[demand];
        padded.node[option] = i;
        padded.users[option] = up;
        padded.node[option + 1] = part.nodes;
        padded.users[option + 1] = down;
        padded.count[demand++] = down + up;
        padded.firstOption[demand] = option + 2;
      }
    }
    return padded;
  }
}
