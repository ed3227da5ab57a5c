package offpeak.solver.search;

import java.util.Arrays;

/**
 * The requests that would move if one lever left its level, for each task of a batch of days.
 *
 * <p>A move belongs to a step of the ladder: step s lies between levels s − 1 and s. It happens
 * when the lever passes that step on its way from the present level, upwards or downwards.
 */
final class MoveLog {
  /** A move is three integers: the places that it leaves and reaches, and its people and step. */
  static final int WIDTH = 3;

  static final int STEP_BITS = 7;

  final Levers levers;
  final int[] setting;

  /** For each task, its moves in order of lever, and where each lever's moves start. */
  final int[][] moves;

  final int[][] firstMove;

  MoveLog(Levers levers, int tasks) {
    this.levers = levers;
    setting = new int[levers.size()];
    moves = new int[tasks][0];
    firstMove = new int[tasks][0];
  }

  /** Takes a task's moves in any order, with the lever of each, and sorts them by counting. */
  void store(int task, int[] unsorted, int[] leverOf, int count) {
    if (moves[task].length < WIDTH * count) {
      moves[task] = new int[WIDTH * (count + count / 8)];
    }
    if (firstMove[task].length == 0) {
      firstMove[task] = new int[levers.size() + 1];
    }
    int[] sorted = moves[task];
    int[] first = firstMove[task];
    Arrays.fill(first, 0);
    for (int move = 0; move < count; move++) {
      first[leverOf[move]] += WIDTH;
    }
    for (int lever = 1; lever < first.length; lever++) {
      first[lever] += first[lever - 1];
    }
    for (int move = 0; move < count; move++) {
      first[leverOf[move]] -= WIDTH;
      int at = first[leverOf[move]];
      sorted[at] = unsorted[WIDTH * move];
      sorted[at + 1] = unsorted[WIDTH * move + 1];
      sorted[at + 2] = unsorted[WIDTH * move + 2];
    }
  }
}
