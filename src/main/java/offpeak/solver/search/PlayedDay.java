package offpeak.solver.search;

import offpeak.simulation.Places;

/** The loads of one simulated day under one schedule, and what they cost. It is used again. */
final class PlayedDay {
  /** The users that demands put on each place. */
  final long[] users;

  final NodeCosts.Sums sums;
  double value;
  double spend;

  private int partsAdded;

  PlayedDay(Places places) {
    users = new long[places.size()];
    sums = new NodeCosts.Sums(places.network().nodes());
  }

  /** Adds the users of one part of the crowd, and tells whether that completes the day. */
  synchronized boolean add(long[] ofPart, int parts) {
    if (partsAdded == 0) {
      System.arraycopy(ofPart, 0, users, 0, users.length);
    } else {
      for (int place = 0; place < users.length; place++) {
        users[place] += ofPart[place];
      }
    }
    partsAdded = (partsAdded + 1) % parts;
    return partsAdded == 0;
  }

  void assess(NodeCosts costs, NodeCosts.Sums background, double[] discounts) {
    value = -costs.assess(users, background, sums);
    spend = Places.spend(users, discounts);
  }
}
