package offpeak.solver.search;

/**
 * For each lever and level: the mean value and spend if that lever alone were set there. Only
 * differences between the levels of one lever have a meaning.
 */
final class Curves {
  private static final int POINTS_PER_BLOCK = 1 << 15;

  final int levers;
  final int levels;

  /** By {@code lever × levels + level}. */
  final double[] value;

  final double[] spend;

  Curves(Levers of) {
    levers = of.size();
    levels = of.levels();
    value = new double[Math.multiplyExact(levers, levels)];
    spend = new double[value.length];
  }

  /** The levers come in blocks, each worth a task of its own. */
  int blocks() {
    return (levers - 1) / (POINTS_PER_BLOCK / levels) + 1;
  }

  int firstOf(int block) {
    return Math.min(levers, block * (POINTS_PER_BLOCK / levels));
  }

  double valueChange(int lever, int from, int to) {
    return value[lever * levels + to] - value[lever * levels + from];
  }

  double spendChange(int lever, int from, int to) {
    return spend[lever * levels + to] - spend[lever * levels + from];
  }

  /** The lowest of the levels with the most value, net of their spend at a price. */
  int bestLevel(int lever, double price) {
    int first = lever * levels;
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int level = 0; level < levels; level++) {
      double net = value[first + level] - price * spend[first + level];
      if (net > most) {
        most = net;
        best = level;
      }
    }
    return best;
  }

  /** Keeps only a share of what is known of some levers. */
  void fade(int fromLever, int toLever, double kept) {
    for (int at = fromLever * levels; at < toLever * levels; at++) {
      value[at] *= kept;
      spend[at] *= kept;
    }
  }
}
