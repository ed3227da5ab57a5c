package offpeak.solver.exact;

/**
 * One node's share of the {@link DualBound}: the numbers of users of each group that maximise its
 * objective less their prices.
 *
 * <p>For a given total the problem is linear, and the groups fill the node in order of what a user
 * nets. Over totals it is not concave, so ranges of totals are halved, and dropped when a bound
 * shows that they hold nothing better. The bound replaces the convex curves by their tangents at
 * the start of the range. The work grows with the logarithm of the users, not with their number.
 *
 * <p>This is branch and bound. Invariant: no total that was dropped is better than {@code best}.
 */
final class BestMix {

  /**
   * A range under 1/4096 of its start is judged by its bound, which errs upwards and so is safe.
   */
  private static final int FINEST_RANGE = 1 << 12;

  private final Valuation valuation;
  private final Valuation.Kind[] kinds;
  private final Valuation.Crowd settled;
  private final LeastOverload overload;
  private final int[][] reach;

  /** The groups with open options at the node; what a user of each nets, best first. */
  private final int[] present;

  private final double[] net;
  private final double[] price;
  private final int[] taken;
  private final double[] leastBurden = new double[Valuation.CURVES];
  private final double[] curve = new double[Valuation.CURVES];
  private int groups;
  private int node;
  private double best;
  private int bestFrom;
  private int bestTo;

  BestMix(Planner plan, Valuation.Crowd settled, int[][] reach) {
    this.valuation = plan.valuation;
    this.overload = plan.overload;
    this.settled = settled;
    this.reach = reach;
    this.kinds = new Valuation.Kind[reach.length];
    for (int group = 0; group < kinds.length; group++) {
      kinds[group] = plan.kind(group);
    }
    this.present = new int[kinds.length];
    this.net = new double[kinds.length];
    this.price = new double[kinds.length];
    this.taken = new int[kinds.length];
  }

  /**
   * Returns at least the node's best value, and writes its mix to {@code mix[group][node]}. The mix
   * that is there serves as a first guess.
   */
  double solve(int at, double[][] prices, int[][] mix) {
    node = at;
    groups = 0;
    int open = 0;
    int guess = 0;
    leastBurden[0] = Double.POSITIVE_INFINITY;
    leastBurden[1] = Double.POSITIVE_INFINITY;
    for (int group = 0; group < kinds.length; group++) {
      if (reach[group][at] > 0) {
        present[groups++] = group;
        price[group] = prices[group][at];
        open += reach[group][at];
        guess += mix[group][at];
        int own = kinds[group].curve();
        leastBurden[own] = Math.min(leastBurden[own], kinds[group].burden());
      }
    }
    int least = Math.max(0, overload.leastUsers(at) - settled.users()[at]);
    int most = Math.min(open, overload.mostUsers(at) - settled.users()[at]);
    best = Double.NEGATIVE_INFINITY;
    search(guess, guess);
    search(guess + 1, most);
    search(least, guess - 1);
    bound(bestFrom, bestTo);
    for (int k = 0; k < groups; k++) {
      mix[present[k]][at] = taken[k];
    }
    return best;
  }

  private void search(int from, int to) {
    if (from > to) {
      return;
    }
    double bound = bound(from, to);
    if (bound <= best) {
      return;
    }
    if (to - from <= from / FINEST_RANGE) {
      best = bound;
      bestFrom = from;
      bestTo = to;
      return;
    }
    int middle = (from + to) >>> 1;
    boolean upperFirst = bestFrom > middle;
    search(upperFirst ? middle + 1 : from, upperFirst ? to : middle);
    search(upperFirst ? from : middle + 1, upperFirst ? middle : to);
  }

  /** At least the value of any mix with a total in the range; exact for a single total. */
  private double bound(int from, int to) {
    int users = settled.users()[node] + from;
    double value = 0;
    double crowding = 0;
    double ownCrowding = Double.POSITIVE_INFINITY;
    for (int c = 0; c < Valuation.CURVES; c++) {
      double rise = valuation.rise(c, node, users);
      curve[c] = valuation.curve(c, node, users);
      value -= settled.burden()[c][node] * curve[c];
      crowding += settled.burden()[c][node] * rise;
      if (leastBurden[c] < Double.POSITIVE_INFINITY) {
        ownCrowding = Math.min(ownCrowding, leastBurden[c] * rise);
      }
    }
    sortByNet();
    return groups == 0 ? value : value + fill(from, to, crowding + from * ownCrowding);
  }

  private void sortByNet() {
    for (int k = 0; k < groups; k++) {
      int group = present[k];
      double own = -kinds[group].burden() * curve[kinds[group].curve()] - price[group];
      int place = k;
      for (; place > 0 && net[place - 1] < own; place--) {
        net[place] = net[place - 1];
        present[place] = present[place - 1];
      }
      net[place] = own;
      present[place] = group;
    }
  }

  /** Each user past {@code from} costs the others at least {@code crowding}. */
  private double fill(int from, int to, double crowding) {
    double value = 0;
    int total = 0;
    for (int k = 0; k < groups; k++) {
      int wanted = (net[k] > crowding ? to : from) - total;
      taken[k] = Math.max(0, Math.min(wanted, reach[present[k]][node]));
      total += taken[k];
      value += taken[k] * net[k];
    }
    return value - crowding * (total - from);
  }
}
