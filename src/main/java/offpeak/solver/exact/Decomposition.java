package offpeak.solver.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import offpeak.work.Work;

/**
 * Step 1 in bulk: the best loads of a region, in a time that hardly depends on the counts.
 *
 * <p>This is the decomposition algorithm (Fujishige 1980, Groenevelt 1991). Give a part's nodes the
 * {@link Targets} that they would have if users could go anywhere, and move users towards them by a
 * maximum flow. If the targets are met, the part is finished. If not, some best plan sends no one
 * across the minimum cut, so each side is a smaller problem of the same kind. That takes fewer
 * splits than there are nodes, and in practice a depth of about log(nodes).
 *
 * <p>Invariant: every chain that is used gains. Parts share no node and no demand, so threads
 * cannot change the result.
 */
final class Decomposition {
  private final Steps steps;
  private final int[] load;
  private final Work work;

  private Decomposition(Steps steps, int[] load, Work work) {
    this.steps = steps;
    this.load = load;
    this.work = work;
  }

  /** Changes choices that lie within one tier, their parent, and their loads. */
  static void reach(Choices choices, int[] load, Steps steps, Work work) {
    Decomposition search = new Decomposition(steps, load, work);
    List<Choices> parts = Split.further(choices, new int[choices.nodes], 1);
    while (!parts.isEmpty()) {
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
