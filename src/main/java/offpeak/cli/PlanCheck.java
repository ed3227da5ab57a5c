package offpeak.cli;

import java.util.Arrays;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;

/**
 * Tells whether a result's plan belongs to a scenario, which a result file does not name: the
 * baseline and the planned loads must score as stated, and be loads that these customers could
 * choose under the discounts.
 */
final class PlanCheck {
  private static final double TOLERANCE = 1e-6;

  private final Customers customers;
  private final Schedule schedule;

  /** By class and node: the users who come however ties fall, and those who come at best. */
  private final int[][] least;

  private final int[][] most;

  private PlanCheck(Scenario scenario, Schedule schedule) {
    this.customers = scenario.customers();
    this.schedule = schedule;
    this.least = new int[scenario.network().classes()][scenario.network().nodes()];
    this.most = new int[scenario.network().classes()][scenario.network().nodes()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      if (customers.requests(demand) > 0) {
        tally(demand);
      }
    }
  }

  static boolean stillHolds(Result result, Scenario scenario, Score baseline) {
    Plan plan = result.plan();
    return plan != null
        && alike(result.baseline(), baseline)
        && new PlanCheck(scenario, result.schedule())
            .allows(plan.loads(), scenario.requestsByClass())
        && alike(plan.score(), Score.of(scenario.network(), plan.loads()));
  }

  private static boolean alike(Score stated, Score actual) {
    return stated.overload() == actual.overload()
        && Math.abs(stated.objective() - actual.objective())
            <= TOLERANCE + 1e-12 * Math.abs(actual.objective());
  }

  private void tally(int demand) {
    int first = customers.firstOption(demand);
    int end = customers.firstOption(demand + 1);
    double[] ranked = IntStream.range(first, end).mapToDouble(o -> worth(demand, o)).toArray();
    Arrays.sort(ranked);
    int left = ranked.length - customers.requests(demand);
    double lastTaken = ranked[left];
    double firstLeft = left == 0 ? Double.NEGATIVE_INFINITY : ranked[left - 1];
    int klass = customers.klass(demand);
    int people = customers.count(customers.customer(demand));
    for (int option = first; option < end; option++) {
      double worth = worth(demand, option);
      least[klass][customers.node(option)] += worth > firstLeft + TOLERANCE ? people : 0;
      most[klass][customers.node(option)] += worth >= lastTaken - TOLERANCE ? people : 0;
    }
  }

  private double worth(int demand, int option) {
    return customers.preference(option) / customers.sensitivity(demand)
        + schedule.discount(customers.klass(demand), customers.node(option));
  }

  private boolean allows(Loads loads, long[] requests) {
    for (int klass = 0; klass < loads.classes(); klass++) {
      long planned = 0;
      for (int node = 0; node < loads.nodes(); node++) {
        int users = loads.users(klass, node);
        if (users < least[klass][node] || users > most[klass][node]) {
          return false;
        }
        planned += users;
      }
      if (planned != requests[klass]) {
        return false;
      }
    }
    return true;
  }
}
