package offpeak.solver.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import offpeak.work.Work;

/**
 * Step 1 for one group: the loads with the best objective.
 *
 * <p>The loads that demands can produce are the bases of a polymatroid, and the objective is a sum
 * of concave functions, one for each node. Loads are best exactly if no chain of exchanges leads
 * from a node to one whose next step is higher than the first node's last.
 *
 * <p>This is the decomposition algorithm (Fujishige 1980, Groenevelt 1991). Give a part's nodes the
 * {@link Targets} that they would have if users could go anywhere, and move users towards them by a
 * maximum flow. If the targets are met, the part is finished. If not, some best plan sends no one
 * across the minimum cut, so each side is a smaller problem of the same kind. That takes fewer
 * splits than there are nodes, and in practice a depth of about log(nodes).
 *
 * <p>Invariant: every chain that is used gains, so best loads are left as they are. Parts share no
 * node and no demand, so threads cannot change the result.
 */
final class BestLoads {
  private final Steps steps;
  private final int[] load;
  private final Work work;

  private BestLoads(Steps steps, int[] load, Work work) {
    this.steps = steps;
    this.load = load;
    this.work = work;
  }

  /** Changes the choices, and their loads with them. */
  static void reach(Choices choices, int[] load, Steps steps, int[] tiers, Work work) {
    BestLoads search = new BestLoads(steps, load, work);
    List<Choices> parts = Split.of(choices, tiers, LeastOverload.TIERS);
    while (!parts.isEmpty()) {
      long open = 0;
      for (Choices part : parts) {
        open += part.options;
      }
      work.progress(1 - (double) open / choices.options);
      parts = search.divideAll(parts);
    }
  }

  private List<Choices> divideAll(List<Choices> parts) {
    List<List<Choices>> halves = new ArrayList<>(Collections.nCopies(parts.size(), List.of()));
    work.inParallel(parts.size(), (index, thread) -> halves.set(index, divide(parts.get(index))));
    List<Choices> next = new ArrayList<>();
    for (List<Choices> two : halves) {
      next.addAll(two);
    }
    next.sort(Split.LARGEST_FIRST);
    return next;
  }

  private List<Choices> divide(Choices part) {
    Targets targets = new Targets(part, steps, load);
    MaxFlow flow = moveTowards(part, targets.most);
    boolean met = !flow.leftExcess();
    if (met) {
      flow = moveTowards(part, targets.least);
      met = !flow.leftRoom();
    }
    part.commit();
    return met ? List.of() : Split.further(part, flow.cut(), 2);
  }

  private MaxFlow moveTowards(Choices part, int[] target) {
    int[] site = part.parent.node();
    long[] excess = new long[part.nodes];
    for (int i = 0; i < excess.length; i++) {
      excess[i] = (long) load[site[i]] - target[i];
    }
    MaxFlow flow = MaxFlow.run(part, excess, work);
    for (int i = 0; i < excess.length; i++) {
      load[site[i]] = (int) (target[i] + excess[i]);
    }
    return flow;
  }
}
