package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.work.Work;

/**
 * Proves how high {@link Planner#value} can be among the plans with the least overload.
 *
 * <p>Let each node pay a price for each user of each group, and choose its users freely. The
 * problem then falls apart: each demand takes its dearest options, and each node its {@link
 * BestMix}. For any prices the sum of the two is an upper bound (Lagrangian relaxation), since in a
 * real plan the payments cancel. Options that the least overload settles are left out.
 *
 * <p>Prices start at the groups' {@link Levels}. Subgradient steps with momentum then lower the
 * price where more users come than the node wants. The least bound seen is the result.
 *
 * <p>Invariant: every evaluation is a valid bound, so the constants below affect only how tight it
 * is. A step costs a pass over the open options and one {@link BestMix} for each node.
 */
final class DualBound {

  /** A power of two, so that whole prices convert back to doubles exactly. */
  private static final double UNITS_IN_LARGEST_PRICE = 0x1p40;

  /** Fixed, so that sums are taken in one order on any number of threads. */
  private static final int NODES_PER_TASK = 512;

  /** The share of the last direction that is kept, which damps the zigzag of subgradients. */
  private static final double MOMENTUM = 0.8;

  /** The first multiple of Polyak's step. It halves whenever the bound stalls. */
  private static final double PACE = 1;

  /** Gaps, as shares of the gain: one that ends the search, and one that ends a long search. */
  private static final double CLOSED_GAP = 1e-5;

  private static final double FAIR_GAP = 0.003;

  /** The options that the search may pass over before a fair gap will do, and before any. */
  private static final double SHORT_EFFORT = 4e6;

  private static final double LONG_EFFORT = 1e8;
  private static final int FEWEST_STEPS = 150;
  private static final int MOST_STEPS = 3000;

  private final Planner plan;
  private final int groups;
  private final int nodes;
  private final Market[] markets;
  private final Valuation.Crowd settled;
  private final int[][] reach;
  private final int[][] come;
  private final int[][] wanted;
  private final double[][] price;
  private final double[][] direction;
  private double least = Double.POSITIVE_INFINITY;
  private double latest;

  DualBound(Planner plan) {
    this.plan = plan;
    this.groups = plan.groups.size();
    this.nodes = plan.everyone.choices.nodes;
    this.markets = new Market[groups];
    this.settled = plan.valuation.background();
    this.reach = new int[groups][];
    this.come = new int[groups][];
    this.wanted = new int[groups][];
    this.price = new double[groups][];
    this.direction = new double[groups][nodes];
    long[] tiers = Arrays.stream(plan.overload.tiers()).asLongStream().toArray();
    for (int group = 0; group < groups; group++) {
      Choices all = plan.groups.get(group).choices;
      Choices open = new Market(all, new long[all.options], tiers).within(0);
      markets[group] = new Market(open, new long[open.options], new long[nodes]);
      reach[group] = open.reach();
      come[group] = open.loads();
      wanted[group] = come[group].clone();
      int[] fixed = plan.load[group].clone();
      for (int node = 0; node < nodes; node++) {
        fixed[node] -= come[group][node];
      }
      settled.add(plan.kind(group), fixed);
      price[group] = startingPrices(group);
    }
  }

  private double[] startingPrices(int group) {
    Steps steps = plan.steps(group);
    double[] level = plan.levels(group).level().clone();
    for (int node = 0; node < nodes; node++) {
      double own =
          Double.isFinite(level[node]) ? level[node] : steps.at(node, plan.load[group][node]);
      level[node] = steps.inObjective(own) - plan.kind(group).weight();
    }
    return level;
  }

  double value() {
    return least;
  }

  /** Searches for prices, given the value of a plan and its gain. */
  void tighten(double reached, double gain, Work work) {
    double size = plan.everyone.choices.options + (double) groups * nodes;
    int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, LONG_EFFORT / size));
    double pace = PACE;
    int stalled = 0;
    for (int step = 0; step < steps; step++) {
      work.progress((double) step / steps);
      double before = least;
      evaluate(work);
      double enough = step * size < SHORT_EFFORT ? CLOSED_GAP : FAIR_GAP;
      if (least - reached <= enough * gain || pace < 1e-4) {
        return;
      }
      stalled = least < before ? 0 : stalled + 1;
      if (stalled > 10) {
        pace /= 2;
        stalled = 0;
      }
      move(pace * (least - reached));
    }
  }

  /** Takes one more step, and makes the demands' response the plan, overload or not. */
  void adoptResponse(double reached) {
    move(least - reached);
    evaluate(Work.unwatched().withThreads(1));
    for (Market market : markets) {
      market.choices.commit();
    }
  }

  private void evaluate(Work work) {
    double[] paid = new double[groups];
    double[] unit = new double[groups];
    for (int group = 0; group < groups; group++) {
      unit[group] = roundPrices(group);
    }
    double[] kept = new double[(nodes + NODES_PER_TASK - 1) / NODES_PER_TASK];
    work.inParallel(
        groups + kept.length,
        (task, thread) -> {
          if (task < groups) {
            paid[task] = respond(task);
          } else {
            kept[task - groups] = chooseMixes((task - groups) * NODES_PER_TASK);
          }
        });
    latest = Arrays.stream(paid).sum() + Arrays.stream(kept).sum();
    least = Math.min(least, latest);
  }

  /** Demands and nodes must see the very same prices, and markets take whole numbers. */
  private double roundPrices(int group) {
    double largest = Double.MIN_NORMAL * UNITS_IN_LARGEST_PRICE;
    for (double own : price[group]) {
      largest = Math.max(largest, Math.abs(own));
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest)) / UNITS_IN_LARGEST_PRICE;
    for (int node = 0; node < nodes; node++) {
      markets[group].price[node] = Math.round(price[group][node] / unit);
      price[group][node] = markets[group].price[node] * unit;
    }
    return unit;
  }

  private double respond(int group) {
    long[] change = markets[group].respond();
    double paid = 0;
    for (int node = 0; node < nodes; node++) {
      come[group][node] += (int) change[node];
      paid += price[group][node] * come[group][node];
    }
    return paid;
  }

  private double chooseMixes(int firstNode) {
    BestMix mix = new BestMix(plan, settled, reach);
    double kept = 0;
    for (int node = firstNode; node < Math.min(nodes, firstNode + NODES_PER_TASK); node++) {
      kept += mix.solve(node, price, wanted);
    }
    return kept;
  }

  /** Polyak's step: as far as would lower the bound by {@code drop} if it were linear. */
  private void move(double drop) {
    double norm = 0;
    for (int group = 0; group < groups; group++) {
      for (int node = 0; node < nodes; node++) {
        if (reach[group][node] > 0) {
          double surplus = come[group][node] - wanted[group][node];
          double share = surplus / reach[group][node];
          direction[group][node] = MOMENTUM * direction[group][node] + share;
          norm += direction[group][node] * direction[group][node] * reach[group][node];
        }
      }
    }
    double length = norm > 0 ? drop / norm : 0;
    for (int group = 0; group < groups; group++) {
      for (int node = 0; node < nodes; node++) {
        price[group][node] -= length * direction[group][node];
      }
    }
  }
}
