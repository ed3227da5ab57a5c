package offpeak.simulation;

import java.util.Arrays;

/**
 * The best choice of one person whose demands compete for slots.
 *
 * <p>Problem: give each demand its number of allowed slots, no slot twice, with the largest sum of
 * utilities. Requests are placed one at a time along the best augmenting path: a demand takes a
 * slot, whose holder takes another, until one takes a free slot. That keeps the optimality
 * condition, that no cycle of such exchanges gains. Utilities are rounded to integers, so rounding
 * cannot fake such a cycle. As no exchange gains, a demand whose best remaining slot is free just
 * takes it, and only a contested one needs a search. With R requests, D demands and m options it
 * takes O(R·D·m) steps. Source: successive shortest paths, with Bellman and Ford's search over the
 * demands.
 */
final class Assignment {
  static final int FREE = -1;

  private static final long UNREACHED = Long.MIN_VALUE;
  private static final double RESOLUTION = 0x1p50;

  /** For each slot, the option that holds it. */
  final int[] holder;

  /** For each of the person's options, its slot, and its demand counted from 0. */
  final int[] slot;

  final int[] demand;

  /** Each option's utility, as an integer. */
  final long[] worth;

  private final Crowd crowd;
  private final Ranking ranking = new Ranking();
  private final long[] gain;
  private final int[] displacedBy;
  private int options;
  private double largest;

  Assignment(Crowd crowd) {
    this.crowd = crowd;
    holder = new int[crowd.places().network().slots()];
    slot = new int[crowd.mostOptions()];
    demand = new int[slot.length];
    worth = new long[slot.length];
    gain = new long[crowd.places().layers()];
    displacedBy = new int[gain.length];
  }

  /** Writes the options that the row's person takes, and returns their number. */
  int solve(int row, double[] utility, int[] chosen) {
    load(row, utility);
    int first = crowd.firstDemand[row];
    int offset = crowd.firstOption[first];
    for (int d = first; d < crowd.firstDemand[row + 1]; d++) {
      int wanted = crowd.requests[d];
      ranking.rank(worth, crowd.firstOption[d] - offset, crowd.firstOption[d + 1] - offset, wanted);
      placeRanked(d - first, wanted);
    }
    int size = 0;
    for (int option : holder) {
      if (option != FREE) {
        chosen[size++] = option;
      }
    }
    return size;
  }

  double utilityOf(long wholeWorth) {
    return (double) wholeWorth / RESOLUTION * largest;
  }

  private void load(int row, double[] utility) {
    options = crowd.options(row);
    largest = Double.MIN_NORMAL;
    for (int option = 0; option < options; option++) {
      largest = Math.max(largest, Math.abs(utility[option]));
    }
    int first = crowd.firstDemand[row];
    int offset = crowd.firstOption[first];
    for (int d = first; d < crowd.firstDemand[row + 1]; d++) {
      for (int at = crowd.firstOption[d]; at < crowd.firstOption[d + 1]; at++) {
        slot[at - offset] = crowd.place[at] % holder.length;
        demand[at - offset] = d - first;
        worth[at - offset] = (long) (utility[at - offset] / largest * RESOLUTION);
      }
    }
    Arrays.fill(holder, FREE);
  }

  private void placeRanked(int needy, int wanted) {
    int rank = 0;
    for (int request = 0; request < wanted; request++) {
      // A path never returns to the demand it starts from, so that one loses no slot meanwhile.
      int option = ranking.best[rank];
      while (holder[slot[option]] == option) {
        option = ranking.best[++rank];
      }
      if (holder[slot[option]] == FREE) {
        holder[slot[option]] = option;
      } else {
        placeAlongBestPath(needy);
      }
    }
  }

  private void placeAlongBestPath(int needy) {
    Arrays.fill(gain, UNREACHED);
    gain[needy] = 0;
    boolean improved = true;
    while (improved) {
      improved = displaceHolders();
    }
    int option = bestFreeOption();
    holder[slot[option]] = option;
    while (demand[option] != needy) {
      option = displacedBy[demand[option]];
      holder[slot[option]] = option;
    }
  }

  /** One round of raising {@code gain}, the best path that leaves each demand one slot short. */
  private boolean displaceHolders() {
    boolean improved = false;
    for (int option = 0; option < options; option++) {
      int held = holder[slot[option]];
      if (held != FREE && gain[demand[option]] != UNREACHED) {
        long through = gain[demand[option]] + worth[option] - worth[held];
        if (through > gain[demand[held]]) {
          gain[demand[held]] = through;
          displacedBy[demand[held]] = option;
          improved = true;
        }
      }
    }
    return improved;
  }

  private int bestFreeOption() {
    int best = FREE;
    long bestGain = UNREACHED;
    for (int option = 0; option < options; option++) {
      long before = gain[demand[option]];
      if (holder[slot[option]] == FREE
          && before != UNREACHED
          && before + worth[option] > bestGain) {
        best = option;
        bestGain = before + worth[option];
      }
    }
    return best;
  }
}
