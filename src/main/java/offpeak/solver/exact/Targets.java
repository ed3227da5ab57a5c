package offpeak.solver.exact;

/**
 * The loads that a part's nodes would take if users could go anywhere in it.
 *
 * <p>These take the part's highest steps, as many as it has users. So there is a level such that
 * each node takes its steps above it, {@link #least}, and perhaps those at it, {@link #most}. The
 * level is found by quickselect over the nodes' sorted steps, without listing them: the expected
 * time is O(nodes × log² users). Invariant: those loads lie between {@code least} and {@code most}.
 */
final class Targets {
  final int[] least;
  final int[] most;

  private final Steps steps;
  private final int[] site;
  private final int[] above;
  private final int[] downTo;

  /** The nodes whose least and most still differ. */
  private final int[] undecided;

  private int undecidedCount;

  /** The users beyond those of {@link #least}. */
  private long unplaced;

  /** Takes the loads of the part's group, by the group's nodes. */
  Targets(Choices part, Steps steps, int[] groupLoad) {
    this.steps = steps;
    this.site = part.parent.node();
    this.least = new int[part.nodes];
    this.most = new int[part.nodes];
    this.above = new int[part.nodes];
    this.downTo = new int[part.nodes];
    this.undecided = Choices.sameNodes(part.nodes);
    this.undecidedCount = part.nodes;
    int[] open = part.loads();
    int[] reach = part.reach();
    for (int i = 0; i < part.nodes; i++) {
      int settled = groupLoad[site[i]] - open[i];
      least[i] = Math.max(settled, steps.leastLoad(site[i]));
      most[i] = Math.min(settled + reach[i], steps.mostLoad(site[i]));
      unplaced += groupLoad[site[i]] - least[i];
    }
    select();
  }

  private void select() {
    long random = 1;
    boolean found = false;
    while (!found && dropDecided() > 0) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      found = narrow(undecided[(int) ((random >>> 33) % undecidedCount)]);
    }
  }

  private int dropDecided() {
    int kept = 0;
    for (int k = 0; k < undecidedCount; k++) {
      if (least[undecided[k]] < most[undecided[k]]) {
        undecided[kept++] = undecided[k];
      }
    }
    undecidedCount = kept;
    return kept;
  }

  /** Tries the middle step of a node as the level, and says whether it is the one. */
  private boolean narrow(int pivot) {
    int middle = (least[pivot] + most[pivot]) >>> 1;
    double level = steps.at(site[pivot], middle);
    long stepsAbove = 0;
    long stepsDownTo = 0;
    for (int k = 0; k < undecidedCount; k++) {
      int i = undecided[k];
      above[i] = steps.loadAbove(site[i], level, least[i], most[i]);
      // Starting past the pivot's step makes progress sure, whatever rounding does to the order.
      downTo[i] = steps.loadDownTo(site[i], level, i == pivot ? middle + 1 : above[i], most[i]);
      stepsAbove += above[i] - least[i];
      stepsDownTo += downTo[i] - least[i];
    }
    if (stepsAbove > unplaced) {
      take(above, most);
      return false;
    }
    if (stepsDownTo < unplaced) {
      take(downTo, least);
      unplaced -= stepsDownTo;
      return false;
    }
    take(above, least);
    take(downTo, most);
    return true;
  }

  private void take(int[] loads, int[] bound) {
    for (int k = 0; k < undecidedCount; k++) {
      bound[undecided[k]] = loads[undecided[k]];
    }
  }
}
