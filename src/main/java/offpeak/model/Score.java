package offpeak.model;

/**
 * What one day's loads are worth to the operator, background included; or the mean of several days.
 *
 * @param overload {@code meanOverload} as a whole number
 */
public record Score(double objective, long overload, double meanOverload) {

  public Score(double objective, long overload) {
    this(objective, overload, (double) overload);
  }

  public static Score ofMeans(double objective, double overload) {
    return new Score(objective, Math.round(overload), overload);
  }

  /** Scores the loads that demands put on a network. */
  public static Score of(Network network, Loads loads) {
    double objective = 0;
    long overload = 0;
    Loads background = network.background();
    for (int node = 0; node < network.nodes(); node++) {
      Cell cell = network.cellOf(node);
      int total = background.total(node) + loads.total(node);
      overload += Math.max(0, total - cell.capacity());
      if (network.objective() == Objective.BALANCE) {
        objective -= (double) total * total;
        continue;
      }
      for (int klass = 0; klass < network.classes(); klass++) {
        int users = background.users(klass, node) + loads.users(klass, node);
        if (users > 0) {
          double weight = network.contractOf(klass).weight();
          objective += weight * users * Satisfaction.of(network, klass, cell, total);
        }
      }
    }
    return new Score(objective, overload);
  }
}
