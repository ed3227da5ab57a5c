package offpeak.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fits a simple tariff to the {@link Curves}, at a price on money.
 *
 * <p>Problem: the choice with the most <em>worth</em>, which is the sum over levers of value less
 * priced spend. Given the groups' members, a {@link WindowCut} finds the best rows; given the rows,
 * each member joins its best group. Neither step loses worth, so taking turns ends in a local
 * optimum. A turn costs O(levers × (levels + groups)). Source: k-means (Lloyd, 1982), with worth in
 * the place of distance.
 */
final class Grouping {
  private static final int TURNS = 6;
  private static final int MOST_STARTS = 12;

  /** Steps of arithmetic that all starts may take together. */
  private static final double EFFORT = 3e7;

  /** Slots are freed in runs, so that a whole window can change: one ends with this chance. */
  private static final double END_OF_A_RUN = 0.4;

  private final Tariffs tariffs;
  private final TariffGrid grid;
  private final Curves curves;
  private final WindowCut cut;
  private final SplittableRandom random;
  private final double[] worth;

  Grouping(Tariffs tariffs, Curves curves, SplittableRandom random) {
    this.tariffs = tariffs;
    this.curves = curves;
    this.random = random;
    grid = tariffs.grid;
    cut = new WindowCut(grid.slots, grid.windows, curves.levels, grid.wraps);
    worth = new double[curves.value.length];
  }

  /** The best of some local optima from random starts. */
  int[] first(double price) {
    reprice(price);
    int tried = Math.min(grid.groups, Tariffs.MOST_GROUPS_TRIED);
    double cost = (double) TURNS * curves.levers * (curves.levels + tried);
    int[] best = grid.emptyChoice();
    for (int start = 0; start < Math.max(1, Math.min(MOST_STARTS, EFFORT / cost)); start++) {
      int[] choice = grid.emptyChoice();
      for (int member = 0; member < grid.members; member++) {
        grid.join(choice, member, 1 + random.nextInt(grid.groups));
      }
      for (int turn = 0; turn < TURNS; turn++) {
        takeTurn(choice, 1, 1);
      }
      best = total(choice) > total(best) ? choice : best;
    }
    return best;
  }

  /** Moves a share of the rows' slots, and a share of the members, to what is best for them. */
  void move(int[] choice, double price, double ofSlots, double ofMembers) {
    reprice(price);
    takeTurn(choice, ofSlots, ofMembers);
  }

  private void takeTurn(int[] choice, double ofSlots, double ofMembers) {
    int[][] members = grid.membersByGroup(choice);
    for (int group = 1; group <= grid.groups; group++) {
      if (members[group].length > 0) {
        cutRows(choice, group, members[group], ofSlots);
      } else {
        offerToWorstServed(choice, group);
      }
    }
    for (int member = 0; !grid.groupEach() && member < grid.members; member++) {
      if (random.nextDouble() < ofMembers) {
        grid.join(choice, member, bestGroup(choice, member));
      }
    }
  }

  private void cutRows(int[] choice, int group, int[] members, double share) {
    for (int layer = 0; layer < grid.layers; layer++) {
      int row = (group - 1) * grid.layers + layer;
      double[] sums = grid.summed(worth, curves.levels, members, layer);
      int[] now = tariffs.row(choice, row);
      tariffs.put(cut.best(sums, now, freeSlots(share), random.nextInt(grid.slots)), row, choice);
    }
  }

  private boolean[] freeSlots(double share) {
    boolean[] free = new boolean[grid.slots];
    boolean freeing = random.nextDouble() < share;
    int first = random.nextInt(grid.slots);
    for (int step = 0; step < grid.slots; step++) {
      int slot = (first + step) % grid.slots;
      free[slot] = freeing && grid.openSlot[slot];
      freeing = random.nextDouble() < END_OF_A_RUN ? random.nextDouble() < share : freeing;
    }
    return free;
  }

  /** An empty group takes the rows that suit the worst served of a few members. */
  private void offerToWorstServed(int[] choice, int group) {
    int member =
        random
            .ints(Tariffs.MOST_GROUPS_TRIED / 4, 0, grid.members)
            .boxed()
            .max(Comparator.comparingDouble(one -> regret(choice, one)))
            .orElseThrow();
    cutRows(choice, group, new int[] {member}, 1);
  }

  /** The worth that a member would gain with free levers. */
  private double regret(int[] choice, int member) {
    double free = 0;
    for (int at = 0; at < grid.width(); at++) {
      int first = grid.lever(member, at) * curves.levels;
      if (first >= 0) {
        free +=
            Arrays.stream(worth, first, first + curves.levels).max().orElseThrow() - worth[first];
      }
    }
    return free - worthIn(choice, member, grid.groupOf(choice, member));
  }

  /** A member that gains nothing from any group is in none. */
  private int bestGroup(int[] choice, int member) {
    int now = grid.groupOf(choice, member);
    double most = Math.max(0, worthIn(choice, member, now));
    int best = most > 0 ? now : 0;
    int first = random.nextInt(grid.groups);
    for (int tried = 0; tried < Math.min(grid.groups, Tariffs.MOST_GROUPS_TRIED); tried++) {
      int group = (first + tried) % grid.groups + 1;
      double there = worthIn(choice, member, group);
      if (there > most) {
        most = there;
        best = group;
      }
    }
    return best;
  }

  private double total(int[] choice) {
    return IntStream.range(0, grid.members)
        .mapToDouble(member -> worthIn(choice, member, grid.groupOf(choice, member)))
        .sum();
  }

  private double worthIn(int[] choice, int member, int group) {
    return grid.summedIn(worth, curves.levels, choice, member, group);
  }

  private void reprice(double price) {
    Arrays.setAll(worth, at -> curves.value[at] - price * curves.spend[at]);
  }
}
