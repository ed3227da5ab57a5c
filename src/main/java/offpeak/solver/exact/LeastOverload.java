package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.model.Limits;
import offpeak.work.Work;

/**
 * Describes all plans with the least overload, so that overload ranks first without a penalty.
 *
 * <p>One maximum flow over the demands of all classes moves users from nodes over capacity to nodes
 * under it. Its cut puts each node in a tier: 0 if it is jammed, else 1. By duality, a plan has the
 * least overload exactly if jammed nodes are at least full, the others at most full, and no
 * exchange leads from a jammed node to another tier.
 *
 * <p>The cost is that of one {@link MaxFlow}.
 */
final class LeastOverload {
  static final int TIERS = 2;
  private static final int JAMMED = 0;

  private final int[] capacity;
  private final int[] tier;

  private LeastOverload(int[] capacity, int[] tier) {
    this.capacity = capacity;
    this.tier = tier;
  }

  /** Changes the choices to ones with the least overload. Each user that moves lowers it. */
  static LeastOverload reach(Choices everyone, Valuation valuation, Work work) {
    int[] background = valuation.background().users();
    int[] load = everyone.loads();
    int[] capacity = new int[everyone.nodes];
    long[] excess = new long[everyone.nodes];
    for (int node = 0; node < excess.length; node++) {
      capacity[node] = valuation.capacity(node);
      excess[node] = (long) background[node] + load[node] - capacity[node];
    }
    MaxFlow flow = MaxFlow.run(everyone, excess, work);
    if (flow.leftExcess()) {
      return new LeastOverload(capacity, flow.cut());
    }
    int[] tier = new int[everyone.nodes];
    Arrays.fill(tier, 1);
    return new LeastOverload(capacity, tier);
  }

  int[] tiers() {
    return tier;
  }

  int leastUsers(int node) {
    return tier[node] == JAMMED ? capacity[node] : 0;
  }

  int mostUsers(int node) {
    return tier[node] == JAMMED ? Limits.USERS_AT_NODE : capacity[node];
  }
}
