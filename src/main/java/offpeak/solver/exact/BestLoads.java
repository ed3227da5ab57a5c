package offpeak.solver.exact;

import java.util.Objects;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Step 1 for one group, while all other users stay: the loads with the best objective.
 *
 * <p>The loads that demands can produce are the bases of a polymatroid, and the objective is a sum
 * of concave functions, one for each node. Loads are best exactly if no chain of exchanges leads
 * from a node to one whose next step is higher than the first node's last.
 *
 * <p>Sweeps of single exchanges do nearly all the moving. The {@link LevelSearch} then finds the
 * few longer chains among the options that are nearly tied. Those options are chosen afresh until
 * the levels hold for all options, which proves the loads best.
 *
 * <p>Invariant: every move gains, so best loads are left as they are.
 *
 * <p>Each call is a few passes, plus the search among the nearly tied options.
 */
final class BestLoads {
  private final Choices choices;
  private final int[] tiers;

  /** By how many users a load may be off the best: less than one customer of the largest count. */
  private final int margin;

  private @Nullable Levels latest;
  private boolean proven;

  BestLoads(Choices choices, int[] tiers) {
    this.choices = choices;
    this.tiers = tiers;
    int largest = 1;
    for (int count : choices.count) {
      largest = Math.max(largest, count);
    }
    this.margin = largest - 1;
  }

  /** One sweep; returns the number of its exchanges. */
  int sweep(int[] load, Steps steps) {
    return new Margins(choices, load, steps, tiers).sweep();
  }

  /**
   * Brings the loads nearer to the best, and says whether they changed. If not, they are proven.
   */
  boolean improve(int[] load, Steps steps, Work work) {
    Choices near = new Margins(choices, load, steps, tiers).near(margin);
    latest = LevelSearch.reach(near, load, steps, tiers, work);
    if (latest.moved()) {
      near.commit();
    }
    proven = !latest.moved() || noExchangeClimbs(latest.rank());
    return latest.moved();
  }

  private boolean noExchangeClimbs(int[] rank) {
    for (int demand = 0; demand < choices.demands; demand++) {
      if (climbs(demand, rank)) {
        return false;
      }
    }
    return true;
  }

  private boolean climbs(int demand, int[] rank) {
    int[] users = choices.users;
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    int lowestUsed = Integer.MAX_VALUE;
    int highestSpare = -1;
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int own = rank[choices.node[option]];
      lowestUsed = Math.min(lowestUsed, own | Choices.maxUnlessUsed(users[option]));
      highestSpare = Math.max(highestSpare, own | Choices.minusUnlessSpare(users[option], count));
    }
    return highestSpare > lowestUsed;
  }

  boolean isProven() {
    return proven;
  }

  /** To be called when any user has moved. */
  void doubt() {
    proven = false;
  }

  /** The levels of the last improvement. They hold for all options only while they are proven. */
  Levels levels() {
    return Objects.requireNonNull(latest);
  }
}
