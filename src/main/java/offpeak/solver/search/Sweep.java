package offpeak.solver.search;

import java.util.Arrays;
import offpeak.model.Loads;
import offpeak.simulation.Chance;
import org.jspecify.annotations.Nullable;

/**
 * Walks one lever up and down its ladder on one played day. At each step it applies the logged
 * moves and the new requests, and prices the nodes that they touch anew, so the day's curve is
 * exact. One for a thread.
 */
final class Sweep {
  private static final int END = -1;
  private static final int STEP_MASK = (1 << MoveLog.STEP_BITS) - 1;

  private final MoveLog log;
  private final Levers levers;
  private final NodeCosts costs;
  private final Yardstick yardstick;
  private final NewRequests news;
  private final int parts;

  /** The lever's moves, linked by step. */
  private final int[] lastOfStep;

  private int[] moves = {};
  private int[] previous = {};

  /** How the walk has changed each node so far; all zero between walks. */
  private final NodeCosts.Sums change;

  private final boolean[] stale;
  private int[] touched = {};
  private int touchedCount;

  /** The list prices of the lever's own requests, and the change in spend at other places. */
  private double revenue;

  private double spendElsewhere;

  Sweep(Problem problem, MoveLog log) {
    this.log = log;
    levers = log.levers;
    costs = problem.costs;
    yardstick = problem.yardstick;
    news = new NewRequests(levers, problem.places().network().behaviour().elasticity());
    parts = problem.parts();
    int nodes = problem.scenario().network().nodes();
    lastOfStep = new int[levers.levels()];
    change = new NodeCosts.Sums(nodes);
    stale = new boolean[nodes];
  }

  /** One day of a batch, as a sweep needs it, and the share that it has in the curves. */
  static final class Day {
    private final int index;
    private final PlayedDay played;

    /** Null if discounts bring no new requests. */
    private final @Nullable Loads baseline;

    private final Chance.Draws draws;
    private final double[] discounts;
    private final double share;

    Day(
        int index,
        PlayedDay played,
        @Nullable Loads baseline,
        Chance.Draws draws,
        double[] discounts,
        double share) {
      this.index = index;
      this.played = played;
      this.baseline = baseline;
      this.draws = draws;
      this.discounts = discounts;
      this.share = share;
    }
  }

  void addTo(Curves curves, int lever, Day day) {
    gather(lever, day.index);
    if (day.baseline != null) {
      news.draw(lever, day.baseline, day.draws);
    }
    int mostTouched = moves.length + news.size() * curves.levels + 1;
    touched = touched.length < mostTouched ? new int[2 * mostTouched] : touched;
    walk(curves, lever, day, 1);
    walk(curves, lever, day, -1);
  }

  private void gather(int lever, int day) {
    Arrays.fill(lastOfStep, END);
    int size = 0;
    for (int task = day * parts; task < (day + 1) * parts; task++) {
      int first = log.firstMove[task][lever];
      int length = log.firstMove[task][lever + 1] - first;
      if (size + length > moves.length) {
        moves = Arrays.copyOf(moves, 2 * (size + length));
        previous = new int[moves.length];
      }
      System.arraycopy(log.moves[task], first, moves, size, length);
      size += length;
    }
    for (int move = 0; move < size; move += MoveLog.WIDTH) {
      int step = moves[move + 2] & STEP_MASK;
      previous[move] = lastOfStep[step];
      lastOfStep[step] = move;
    }
  }

  private void walk(Curves curves, int lever, Day day, int direction) {
    int start = log.setting[lever];
    revenue = levers.revenue(lever, day.played.users);
    spendElsewhere = 0;
    double spendAtStart = levers.ladder.money(start, revenue);
    double relief = 0;
    double newRevenue = 0;
    for (int level = start + direction; level >= 0 && level < curves.levels; level += direction) {
      int priced = touchedCount;
      int step = direction > 0 ? level : level + 1;
      for (int move = lastOfStep[step]; move != END; move = previous[move]) {
        int people = moves[move + 2] >>> MoveLog.STEP_BITS;
        shift(lever, moves[move], -people, day.discounts);
        shift(lever, moves[move + 1], people, day.discounts);
      }
      for (int entry = 0; entry < news.size(); entry++) {
        int requests = direction * news.atStep(entry, step);
        if (requests != 0) {
          shift(lever, news.place(entry), requests, day.discounts);
          newRevenue += requests * levers.priceAt[news.place(entry)];
        }
      }
      relief -= reprice(priced, day.played);
      double spend = levers.ladder.money(level, revenue) + spendElsewhere - spendAtStart;
      double value = yardstick.value(relief, spend - newRevenue);
      curves.value[lever * curves.levels + level] += day.share * value;
      curves.spend[lever * curves.levels + level] += day.share * spend;
    }
    while (touchedCount > 0) {
      change.clear(touched[--touchedCount]);
    }
  }

  private void shift(int lever, int place, int people, double[] discounts) {
    int node = levers.nodeAt[place];
    costs.add(change, levers.classAt[place], node, people);
    touched[touchedCount] = node;
    touchedCount += stale[node] ? 0 : 1;
    stale[node] = true;
    if (levers.leverAt[place] == lever) {
      revenue += people * levers.priceAt[place];
    } else {
      spendElsewhere += people * discounts[place];
    }
  }

  /** The rise in cost of the nodes touched since {@code first}. */
  private double reprice(int first, PlayedDay day) {
    double rise = 0;
    for (int at = first; at < touchedCount; at++) {
      int node = touched[at];
      rise += costs.reprice(node, day.sums, change);
      stale[node] = false;
    }
    return rise;
  }
}
