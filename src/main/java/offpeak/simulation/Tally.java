package offpeak.simulation;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import offpeak.work.Work;

/** Plays people without and with discounts on the same draws, and counts what they do. */
final class Tally {
  private static final int CANCEL_CHECK_MASK = (1 << 12) - 1;

  /** The users at each place. */
  final long[] without;

  final long[] with;

  /** Those of {@link #with} in a slot that their person does not use without discounts. */
  final long[] movedIn;

  long movedToAnotherCell;

  private final Crowd crowd;
  private final Person person;
  private final int slots;
  private final int nodes;
  private final int[] usual;
  private final boolean[] usualOption;
  private final boolean[] usualInSlot;
  private final int[] usualInCell;

  Tally(Crowd crowd, Chance chance) {
    this.crowd = crowd;
    person = new Person(crowd, chance);
    without = new long[crowd.places().size()];
    with = new long[without.length];
    movedIn = new long[without.length];
    slots = crowd.places().network().slots();
    nodes = crowd.places().network().nodes();
    usual = new int[crowd.mostOptions()];
    usualOption = new boolean[usual.length];
    usualInSlot = new boolean[slots];
    usualInCell = new int[nodes / slots];
  }

  boolean isOf(Crowd other) {
    return crowd.equals(other);
  }

  void clear() {
    Arrays.fill(without, 0);
    Arrays.fill(with, 0);
    Arrays.fill(movedIn, 0);
    movedToAnotherCell = 0;
  }

  void add(Tally other) {
    Arrays.setAll(without, place -> without[place] + other.without[place]);
    Arrays.setAll(with, place -> with[place] + other.with[place]);
    Arrays.setAll(movedIn, place -> movedIn[place] + other.movedIn[place]);
    movedToAnotherCell += other.movedToAnotherCell;
  }

  /** Divides all counts. Each place's remainder is carried to the next, so that no user is lost. */
  void divide(long divisor) {
    for (long[] users : new long[][] {without, with, movedIn}) {
      long carried = divisor / 2;
      for (int place = 0; place < users.length; place++) {
        carried += users[place];
        users[place] = carried / divisor;
        carried %= divisor;
      }
    }
    movedToAnotherCell = (movedToAnotherCell + divisor / 2) / divisor;
  }

  /** Adds the sample's people on a day, each with the weight of their row. */
  void play(
      Sample sample, IntToLongFunction weights, Chance.Draws day, double[] discounts, Work work) {
    for (int row = 0; row < crowd.rows(); row++) {
      if ((row & CANCEL_CHECK_MASK) == 0) {
        work.checkCancelled();
      }
      long weight = weights.applyAsLong(row);
      int played = weight == 0 ? 0 : sample.played(row);
      for (int copy = 0; copy < played; copy++) {
        person.become(row, copy, played, day);
        playPerson(discounts, weight);
      }
    }
  }

  private void playPerson(double[] discounts, long weight) {
    person.chooseWithoutDiscounts();
    person.addTo(without, weight);
    if (person.factor > 0) {
      for (int request = 0; request < person.requests; request++) {
        usual[request] = person.chosen[request];
        usualOption[usual[request]] = true;
      }
      person.choose(discounts);
      if (!keptUsualOptions()) {
        countMoves(weight);
      }
    }
    person.addTo(with, weight);
  }

  private boolean keptUsualOptions() {
    boolean kept = true;
    for (int request = 0; request < person.requests; request++) {
      kept &= usualOption[person.chosen[request]];
    }
    for (int request = 0; request < person.requests; request++) {
      usualOption[usual[request]] = false;
    }
    return kept;
  }

  private void countMoves(long weight) {
    for (int request = 0; request < person.requests; request++) {
      int node = person.place(usual[request]) % nodes;
      usualInSlot[node % slots] = true;
      usualInCell[node / slots]++;
      usual[request] = node;
    }
    for (int request = 0; request < person.requests; request++) {
      int place = person.place(person.chosen[request]);
      int node = place % nodes;
      movedIn[place] += usualInSlot[node % slots] ? 0 : weight;
      if (usualInCell[node / slots] > 0) {
        usualInCell[node / slots]--;
      } else {
        movedToAnotherCell += weight;
      }
    }
    for (int request = 0; request < person.requests; request++) {
      usualInSlot[usual[request] % slots] = false;
      usualInCell[usual[request] / slots] = 0;
    }
  }
}
