package offpeak.simulation;

/**
 * One person of a crowd on one day, and what they choose. A thread uses one instance for person
 * after person. Options count from 0 over all of the person's demands.
 */
public final class Person {
  final Crowd crowd;
  final Assignment assignment;
  final double[] utility;

  /** The options taken: demand by demand and best first, unless the demands compete. */
  final int[] chosen;

  /** For each demand, from 0, its best option not taken; not kept if the demands compete. */
  final int[] runnerUp;

  int row;
  int firstOption;
  int requests;
  double factor;

  private final Chance chance;
  private final Ranking ranking = new Ranking();
  private final double[] liking;

  public Person(Crowd crowd, Chance chance) {
    this.crowd = crowd;
    this.chance = chance;
    assignment = new Assignment(crowd);
    utility = new double[crowd.mostOptions()];
    liking = new double[utility.length];
    chosen = new int[utility.length];
    runnerUp = new int[crowd.places().layers()];
  }

  /**
   * Becomes one of the {@code played} people of a row, with the draws of a day. If they stand in
   * for more, and the days are spread evenly, then so are their draws among themselves.
   */
  public void become(int newRow, int copy, int played, Chance.Draws day) {
    row = newRow;
    firstOption = crowd.firstOption[crowd.firstDemand[row]];
    boolean standIn = day.even() && played < crowd.count[row];
    long key = Chance.person(day, crowd.customer[row], standIn ? 0 : copy);
    long turns = standIn ? (long) day.turns() * played + copy : day.turns();
    factor = chance.factor(key, turns);
    chance.perturb(key, turns, crowd.preference, firstOption, crowd.options(row), liking);
  }

  /** Responds to a discount at each place. */
  public void choose(double[] discounts) {
    for (int demand = crowd.firstDemand[row]; demand < crowd.firstDemand[row + 1]; demand++) {
      double sensitivity = factor * crowd.sensitivity[demand];
      int end = crowd.firstOption[demand + 1] - firstOption;
      for (int option = crowd.firstOption[demand] - firstOption; option < end; option++) {
        utility[option] = liking[option] + sensitivity * discounts[place(option)];
      }
    }
    takeBest(utility);
  }

  public void chooseWithoutDiscounts() {
    takeBest(liking);
  }

  private void takeBest(double[] worth) {
    if (crowd.competes[row]) {
      requests = assignment.solve(row, worth, chosen);
      return;
    }
    int taken = 0;
    int first = crowd.firstDemand[row];
    for (int demand = first; demand < crowd.firstDemand[row + 1]; demand++) {
      int wanted = crowd.requests[demand];
      int from = crowd.firstOption[demand] - firstOption;
      ranking.rank(worth, from, crowd.firstOption[demand + 1] - firstOption, wanted + 1);
      for (int rank = 0; rank < wanted; rank++) {
        chosen[taken++] = ranking.best[rank];
      }
      runnerUp[demand - first] = ranking.best[wanted];
    }
    requests = taken;
  }

  /** Adds the last choice, for {@code weight} people, to the users of each place. */
  public void addTo(long[] users, long weight) {
    for (int request = 0; request < requests; request++) {
      users[place(chosen[request])] += weight;
    }
  }

  int place(int option) {
    return crowd.place[firstOption + option];
  }
}
