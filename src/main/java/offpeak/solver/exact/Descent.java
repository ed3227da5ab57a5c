package offpeak.solver.exact;

import java.util.Arrays;
import java.util.List;
import offpeak.work.Work;

/**
 * Steps 1 and 2 for several groups, whose joint objective is not concave.
 *
 * <p>Groups take turns to move to their best loads until none can gain. While the {@link DualBound}
 * leaves a gap worth the work, two wider moves follow. With each node's total fixed the objective
 * is linear, so one {@link MinCostFlow} finds the best exchange of places <em>between</em> groups.
 * And the demands' response to the dual prices is a new start, which is kept if it ends higher.
 *
 * <p>Invariant: the plan has the least overload, and leaves the baseline only for a gain.
 */
final class Descent {
  /** A gap, as a share of the gain, that is not worth a wider search. */
  private static final double SMALL_GAP = 1e-5;

  /** The options that all wider moves together may pass over; it keeps large cases quick. */
  private static final int SEARCH_EFFORT = 40_000;

  private static final int MOST_STARTS = 24;
  private static final int FREE_ASSIGNMENTS = 3;
  private static final double LEAST_GAIN = 1e-6;
  private static final double REMIX_UNITS = 1e8;

  /** The assignment of each group, and by how much any plan's objective could be higher. */
  record Outcome(List<Assignment> assignments, double gap) {}

  private final Planner plan;
  private final int groups;

  private Descent(Planner plan) {
    this.plan = plan;
    this.groups = plan.groups.size();
  }

  static Outcome run(Planner plan, Work work) {
    Descent descent = new Descent(plan);
    double start = plan.value();
    descent.takeTurns(work.phase("Finding the best loads", 0, 0.45));
    DualBound bound = new DualBound(plan);
    bound.tighten(plan.value(), plan.value() - start, work.phase("Proving the bound", 0.45, 0.7));
    descent.searchWider(bound, start, work.phase("Trading places between classes", 0.7, 0.8));
    List<Assignment> assignments = descent.assign(work.phase("Assigning customers", 0.8, 1));
    return new Outcome(assignments, Math.max(0, bound.value() - plan.value()));
  }

  /** Says which groups moved. */
  private boolean[] takeTurns(Work work) {
    boolean[] moved = new boolean[groups];
    int unmoved = 0;
    for (int turn = 0; unmoved < groups; turn++) {
      int group = turn % groups;
      double done = 1 - Math.pow(0.8, (double) turn / groups);
      double next = 1 - Math.pow(0.8, (turn + 1.0) / groups);
      if (!plan.levels(group, plan.steps(group)).proveBest()
          && plan.improve(group, work.phase("Finding the best loads", done, next))) {
        moved[group] = true;
        unmoved = 0;
      }
      unmoved++;
    }
    return moved;
  }

  private void searchWider(DualBound bound, double start, Work work) {
    Choices everyone = plan.everyone.choices;
    int starts = Math.min(MOST_STARTS, SEARCH_EFFORT / everyone.options);
    if (starts == 0) {
      return;
    }
    double best = plan.value();
    plan.gatherEveryone();
    int[] bestUsers = everyone.users.clone();
    for (int k = 0; k < starts && bound.value() - best > SMALL_GAP * (best - start); k++) {
      Work part =
          work.phase("Trading places between classes", k / (double) starts, (k + 1.0) / starts);
      if (k > 0) {
        bound.adoptResponse(best);
        plan.gatherEveryone();
        LeastOverload.reach(everyone, plan.valuation, part);
        plan.scatterEveryone();
      }
      double reached = climb(part);
      if (reached > best + LEAST_GAIN) {
        best = reached;
        plan.gatherEveryone();
        bestUsers = everyone.users.clone();
      }
    }
    System.arraycopy(bestUsers, 0, everyone.users, 0, bestUsers.length);
    plan.scatterEveryone();
  }

  private double climb(Work work) {
    Work unmeasured = work.phase("Trading places between classes", 0, 0);
    double before;
    takeTurns(unmeasured);
    do {
      before = plan.value();
      remix(unmeasured);
      takeTurns(unmeasured);
    } while (plan.value() > before + LEAST_GAIN);
    return plan.value();
  }

  /** The best mix of groups at the nodes' present totals. */
  private void remix(Work work) {
    plan.gatherEveryone();
    Group everyone = plan.everyone;
    Choices choices = everyone.choices;
    int[] total = plan.crowdWithout(-1).users();
    double[] loss = new double[choices.options];
    double largest = Double.MIN_NORMAL;
    for (int k = 0; k < everyone.classes.length; k++) {
      Valuation.Kind kind = plan.valuation.kindOf(everyone.classes[k]);
      int end = choices.firstOption[everyone.firstDemand[k + 1]];
      for (int option = choices.firstOption[everyone.firstDemand[k]]; option < end; option++) {
        int node = choices.node[option];
        loss[option] = kind.burden() * plan.valuation.curve(kind.curve(), node, total[node]);
        largest = Math.max(largest, loss[option]);
      }
    }
    long[] worth = new long[choices.options];
    for (int option = 0; option < worth.length; option++) {
      worth[option] = -Math.round(loss[option] / largest * REMIX_UNITS);
    }
    MinCostFlow.solve(choices, worth, work);
    plan.scatterEveryone();
  }

  /**
   * A group's assignment may shift its loads among ties, and so open a gain for another. That one
   * moves and is assigned again; in the end with fixed loads, so that this stops.
   */
  private List<Assignment> assign(Work work) {
    Assignment[] assignments = new Assignment[groups];
    boolean[] due = new boolean[groups];
    Arrays.fill(due, true);
    int round = 0;
    for (int group = firstOf(due); group >= 0; group = firstOf(due)) {
      double done = Math.min(1, (double) round / groups);
      Work part = work.phase("Assigning customers", done, Math.min(1, done + 1.0 / groups));
      assignments[group] = plan.assign(group, round++ < FREE_ASSIGNMENTS * groups, part);
      due[group] = false;
      boolean[] moved = takeTurns(part.phase("Assigning customers", 1, 1));
      for (int other = 0; other < groups; other++) {
        due[other] |= moved[other];
      }
    }
    return List.of(assignments);
  }

  private static int firstOf(boolean[] due) {
    for (int group = 0; group < due.length; group++) {
      if (due[group]) {
        return group;
      }
    }
    return -1;
  }
}
