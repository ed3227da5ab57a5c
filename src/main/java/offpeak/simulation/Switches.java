package offpeak.simulation;

/**
 * For each option of a person who has chosen: the discount there at which their choice would
 * change, all other discounts staying as they are, and the requests that would then move.
 *
 * <p>An option that is not taken replaces its demand's worst taken one as soon as it beats it. A
 * taken one gives way to the best that is not. Competing demands go to {@link Exchanges}.
 */
public final class Switches {
  /** Told of each move; one switch of competing demands may take several. */
  @FunctionalInterface
  public interface Listener {
    /**
     * A request moves between two places once the discount at {@code place} passes {@code limit}:
     * upwards if the option there is not {@code taken}, else downwards.
     */
    void moves(int place, boolean taken, double limit, int from, int to);
  }

  /** Shifts a limit by more than rounding, to the side on which the earlier slot wins a tie. */
  private static final double TIE = 1e-12;

  private final Person person;
  private final Crowd crowd;
  private final Exchanges exchanges;
  private final boolean[] taken;

  public Switches(Person person) {
    this.person = person;
    crowd = person.crowd;
    exchanges = new Exchanges(person);
    taken = new boolean[crowd.mostOptions()];
  }

  /** Lists the switches from the person's last choice, which was made under these discounts. */
  public void list(double[] discounts, Listener listener) {
    if (person.factor == 0) {
      return;
    }
    if (crowd.competes[person.row]) {
      exchanges.list(discounts, listener);
      return;
    }
    for (int request = 0; request < person.requests; request++) {
      taken[person.chosen[request]] = true;
    }
    int first = crowd.firstDemand[person.row];
    int requests = 0;
    for (int demand = first; demand < crowd.firstDemand[person.row + 1]; demand++) {
      requests += crowd.requests[demand];
      if (crowd.requests[demand] < crowd.firstOption[demand + 1] - crowd.firstOption[demand]) {
        list(
            demand,
            person.chosen[requests - 1],
            person.runnerUp[demand - first],
            discounts,
            listener);
      }
    }
    for (int request = 0; request < person.requests; request++) {
      taken[person.chosen[request]] = false;
    }
  }

  private void list(int demand, int lastIn, int firstOut, double[] discounts, Listener listener) {
    double moneyPerUtility = 1 / (person.factor * crowd.sensitivity[demand]);
    int end = crowd.firstOption[demand + 1] - person.firstOption;
    for (int option = crowd.firstOption[demand] - person.firstOption; option < end; option++) {
      boolean in = taken[option];
      int rival = in ? firstOut : lastIn;
      int place = person.place(option);
      int other = person.place(rival);
      double gap = person.utility[rival] - person.utility[option];
      double limit = discounts[place] + gap * moneyPerUtility;
      limit += Integer.signum(option - rival) * TIE * (Math.abs(limit) + discounts[place]);
      listener.moves(place, in, limit, in ? place : other, in ? other : place);
    }
  }
}
