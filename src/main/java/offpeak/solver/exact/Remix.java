package offpeak.solver.exact;

import offpeak.work.Work;

/**
 * The best exchange of places <em>between</em> groups. With each node's total fixed the objective
 * is linear and the overload stays, so this is one {@link MinCostFlow} over everyone.
 */
final class Remix {

  /** Flows take whole numbers. What the rounding spoils is caught by comparing the true values. */
  private static final double UNITS_IN_LARGEST_LOSS = 1e8;

  private Remix() {}

  /** Changes the plan, and returns true, only if that gains more than the given amount. */
  static boolean improve(Planner plan, double leastGain, Work work) {
    double before = plan.value();
    int[] saved = plan.save();
    MinCostFlow.solve(plan.everyone.choices, worthOfOptions(plan), work);
    plan.scatterEveryone();
    if (plan.value() > before + leastGain) {
      return true;
    }
    plan.restore(saved);
    return false;
  }

  private static long[] worthOfOptions(Planner plan) {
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
      worth[option] = -Math.round(loss[option] / largest * UNITS_IN_LARGEST_LOSS);
    }
    return worth;
  }
}
