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
 * <p>Sweeps of single exchanges do nearly all the moving. {@link Levels} then finds the few longer
 * chains among the options that are nearly tied. Those options are chosen afresh until no one
 * moves, which proves the loads best among all.
 *
 * <p>Invariant: every move gains, so best loads are left as they are.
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

  /** Brings the loads nearer to the best, or else proves that they are. */
  void improve(int[] load, Steps steps, Work work) {
    Choices near = new Margins(choices, load, steps, tiers).near(margin);
    latest = Levels.reach(near, load, steps, tiers, work);
    proven = !latest.moved();
    if (!proven) {
      near.commit();
    }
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
