package offpeak.solver.search;

import offpeak.simulation.Chance;
import offpeak.simulation.Growth;
import offpeak.simulation.Places;

/** The loads of one simulated day under one schedule, and what they cost. It is used again. */
final class PlayedDay {
  /** The users that demands put on each place, new requests included. */
  final long[] users;

  final NodeCosts.Sums sums;
  double value;
  double spend;

  private final Problem problem;

  /** The users without discounts; empty unless some cells are targeted. */
  private final long[] usual;

  private int partsAdded;

  PlayedDay(Problem problem) {
    this.problem = problem;
    users = new long[problem.places().size()];
    usual = new long[problem.usualPlaces()];
    sums = new NodeCosts.Sums(problem.places().network().nodes());
  }

  /** Adds the users of one part of the crowd, and tells whether that completes the day. */
  synchronized boolean add(long[] ofPart, long[] usualOfPart) {
    addTo(users, ofPart);
    addTo(usual, usualOfPart);
    partsAdded = (partsAdded + 1) % problem.parts();
    return partsAdded == 0;
  }

  private void addTo(long[] total, long[] ofPart) {
    if (partsAdded == 0) {
      System.arraycopy(ofPart, 0, total, 0, total.length);
    } else {
      for (int place = 0; place < total.length; place++) {
        total[place] += ofPart[place];
      }
    }
  }

  /** Adds the new requests to the complete day, and values it. */
  void assess(SearchDay date, Chance.Draws draws, double[] discounts, double[] felt) {
    Growth.Added added = problem.growth.addTo(users, felt, date.record, draws);
    if (usual.length > 0) {
      problem.costs.setFloors(usual, date.background, sums);
    }
    double cost = problem.costs.assess(users, date.background, sums);
    spend = Places.spend(users, discounts);
    value = problem.yardstick.value(-cost, spend - added.revenue());
  }
}
