package offpeak.solver.exact;

import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Scenario;

/**
 * Checks a result against the scenario alone, trusting nothing of the search: every demand makes
 * its requests, and under the discounts no one would rather choose otherwise.
 */
final class SelfCheck {
  /** The rounding of a preference to a unit of worth, twice, and a dropped speck of discount. */
  private static final double TOLERANCE_IN_UNITS = 2 + Optimal.SPECK_IN_UNITS;

  /** Some dozens of roundings of a double, which matter only where worth is huge. */
  private static final double RELATIVE_TOLERANCE = 1e-14;

  private final Customers customers;
  private final int[] users;
  private final double[][] discounts;
  private final double[] units;
  private final int[][] loads;

  private SelfCheck(Scenario scenario, int[] users, double[][] discounts, double[] units) {
    this.customers = scenario.customers();
    this.users = users;
    this.discounts = discounts;
    this.units = units;
    this.loads = new int[scenario.network().classes()][scenario.network().nodes()];
  }

  /**
   * Returns the loads of the users, who are given by option. {@code units} says for each class how
   * finely its worth was measured.
   */
  static Loads loadsOf(Scenario scenario, int[] users, double[][] discounts, double[] units) {
    SelfCheck check = new SelfCheck(scenario, users, discounts, units);
    for (int demand = 0; demand < check.customers.demands(); demand++) {
      if (!check.passes(demand)) {
        String customer = check.customers.id(check.customers.customer(demand));
        throw new IllegalStateException(
            "the plan failed its own check: customer \"" + customer + "\" would not follow it");
      }
    }
    return new Loads(check.loads);
  }

  private boolean passes(int demand) {
    int klass = customers.klass(demand);
    int count = customers.count(customers.customer(demand));
    double sensitivity = customers.sensitivity(demand);
    double worstUsed = Double.POSITIVE_INFINITY;
    double bestSpare = Double.NEGATIVE_INFINITY;
    long requests = 0;
    int end = customers.firstOption(demand + 1);
    for (int option = customers.firstOption(demand); option < end; option++) {
      if (users[option] < 0 || users[option] > count) {
        return false;
      }
      int node = customers.node(option);
      double worth = customers.preference(option) / sensitivity;
      double discount = discounts[klass][node];
      double doubt = RELATIVE_TOLERANCE * (Math.abs(worth) + discount);
      if (users[option] > 0) {
        worstUsed = Math.min(worstUsed, worth + discount + doubt);
      }
      if (users[option] < count) {
        bestSpare = Math.max(bestSpare, worth + discount - doubt);
      }
      requests += users[option];
      loads[klass][node] += users[option];
    }
    return requests == (long) count * customers.requests(demand)
        && (requests == 0 || bestSpare - worstUsed <= TOLERANCE_IN_UNITS / units[klass]);
  }
}
