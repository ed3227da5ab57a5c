package offpeak.solver.exact;

/**
 * What each further user of one group adds to the objective at each node, while all other users
 * stay. A node's steps never rise, which is all that the search for the best loads relies on.
 *
 * <p>Steps are whole numbers of a quantum, so that gains too small to matter are ties and earn no
 * discount. Loads are the group's own, and stay within bounds that keep the overload least.
 */
final class Steps {

  /** A millionth of a satisfied user: far above rounding errors, and far below what is reported. */
  private static final double QUANTUM = 1e-6;

  private final Valuation valuation;
  private final Valuation.Kind kind;
  private final Valuation.Crowd others;
  private final LeastOverload overload;
  private final double quanta;

  Steps(Valuation valuation, Valuation.Kind kind, Valuation.Crowd others, LeastOverload overload) {
    this.valuation = valuation;
    this.kind = kind;
    this.others = others;
    this.overload = overload;
    this.quanta = 1 / (kind.weight() > 0 && kind.weight() < 1 ? QUANTUM * kind.weight() : QUANTUM);
  }

  /** The gain, in quanta, of going from this load to the next. */
  double at(int node, int load) {
    int users = others.users()[node] + load;
    int own = kind.curve();
    double ownBurden = others.burden()[own][node] + kind.burden() * load;
    double step =
        kind.weight()
            - kind.burden() * valuation.curve(own, node, users + 1)
            - ownBurden * valuation.rise(own, node, users)
            - others.burden()[1 - own][node] * valuation.rise(1 - own, node, users);
    // Adding zero turns −0 into 0.
    return Math.rint(step * quanta) + 0.0;
  }

  double inObjective(double step) {
    return step / quanta;
  }

  int leastLoad(int node) {
    return Math.max(0, overload.leastUsers(node) - others.users()[node]);
  }

  int mostLoad(int node) {
    return overload.mostUsers(node) - others.users()[node];
  }

  /** What one more user would gain, or −∞ if there may be none. */
  double ofNext(int node, int load) {
    return load < mostLoad(node) ? at(node, load) : Double.NEGATIVE_INFINITY;
  }

  /** What the last user gains, or ∞ if that user has to stay. */
  double ofLast(int node, int load) {
    return load > leastLoad(node) ? at(node, load - 1) : Double.POSITIVE_INFINITY;
  }

  /** How many of some users gain by going from one node to another, given that the first does. */
  int worthMoving(int from, int to, int[] load, int most) {
    int low = 1;
    int high = most;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ofNext(to, load[to] + middle) > ofLast(from, load[from] - middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The load, within the given ones, that takes just the steps above a level. */
  int loadAbove(int node, double level, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (at(node, middle) > level) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The load that also takes the steps at the level, given one that takes those above it. */
  int loadDownTo(int node, double level, int from, int to) {
    return from == to || at(node, from) < level
        ? from
        : loadAbove(node, Math.nextDown(level), from + 1, to);
  }
}
