package offpeak.solver.exact;

import java.util.Arrays;
import java.util.List;
import offpeak.work.Work;

/**
 * Steps 1 and 2 for several groups, whose joint objective is not concave.
 *
 * <p>Groups take turns to move to their best loads until none can gain. While the {@link DualBound}
 * leaves a gap worth the work, two wider moves follow: a {@link Remix}, and a new start from the
 * demands' response to the dual prices, which is kept if it ends higher.
 *
 * <p>With large counts, turns can crawl: groups trade places a few users at a time, or near their
 * limit ever more slowly. Remixes then make the trades in bulk, and the turns stop once they gain
 * far less than the rounding of the steps can hide.
 *
 * <p>Invariant: the plan has the least overload, and leaves the baseline only for a gain.
 *
 * <p>This is block coordinate ascent. A round costs one {@link BestLoads#improve} for each group.
 * The limits below trade time for the gap, which is reported whatever they are.
 */
final class Descent {
  /** A gap, as a share of the gain, that is not worth a wider search. */
  private static final double SMALL_GAP = 1e-5;

  /** Cases with more options get no wider search, and smaller ones more starts. */
  private static final int SEARCHED_OPTIONS = 40_000;

  /** The effort after which the wider search ends. */
  private static final long MOST_EFFORT = 2_000_000;

  /** In plain rounds of turns: a round with large counts, and a remix. */
  private static final int LARGE_COUNT_EFFORT = 8;

  private static final int REMIX_EFFORT = 20;
  private static final int MOST_STARTS = 24;

  /** Assignments for each group that may shift loads among ties; more could go round for ever. */
  private static final int FREE_ASSIGNMENTS = 3;

  /** Rounds between two checks for crawling, so that the dear remix is shared among them. */
  private static final int ROUNDS_PER_REVIEW = 8;

  /** For each request: a tenth of the steps' rounding. */
  private static final double NEGLIGIBLE_GAIN = 1e-7;

  /** The requests for each option from which counts are large. */
  private static final int LARGE_COUNTS = 8;

  private static final String TRADING = "Trading places between classes";

  /** The assignment of each group, and by how much any plan's objective could be higher. */
  record Outcome(List<Assignment> assignments, double gap) {}

  private final Planner plan;
  private final int groups;
  private final double negligible;
  private final boolean largeCounts;

  /** Whether the last turns were stopped before every group was at its best. */
  private boolean crawling;

  /**
   * The options and nodes that turns have passed over. Unlike time, it is the same in every run.
   */
  private long effort;

  private Descent(Planner plan) {
    this.plan = plan;
    this.groups = plan.groups.size();
    long requests = 0;
    for (int[] load : plan.load) {
      requests += Arrays.stream(load).asLongStream().sum();
    }
    this.negligible = NEGLIGIBLE_GAIN * (double) requests;
    this.largeCounts = requests > (long) LARGE_COUNTS * plan.everyone.choices.options;
  }

  static Outcome run(Planner plan, Work work) {
    Descent descent = new Descent(plan);
    double start = plan.value();
    plan.sweep(work.phase("Finding the best loads", 0, 0.2));
    descent.takeTurns(work.phase("Finding the best loads", 0.2, 0.5));
    DualBound bound = new DualBound(plan);
    bound.tighten(plan.value(), plan.value() - start, work.phase("Proving the bound", 0.5, 0.7));
    descent.searchWider(bound, start, work.phase(TRADING, 0.7, 0.8));
    List<Assignment> assignments = descent.assign(work.phase("Assigning customers", 0.8, 1));
    return new Outcome(assignments, Math.max(0, bound.value() - plan.value()));
  }

  /** Says which groups moved. */
  private boolean[] takeTurns(Work work) {
    boolean[] moved = new boolean[groups];
    double reviewed = plan.value();
    crawling = false;
    for (int round = 1; !crawling && takeRound(moved, work); round++) {
      work.progress(1 - Math.pow(0.8, round));
      if (round % ROUNDS_PER_REVIEW == 0) {
        if (largeCounts) {
          remix(work);
          Arrays.fill(moved, true);
        }
        crawling = plan.value() - reviewed <= negligible;
        reviewed = plan.value();
      }
    }
    return moved;
  }

  private boolean takeRound(boolean[] moved, Work work) {
    Choices everyone = plan.everyone.choices;
    effort +=
        (everyone.options + (long) groups * everyone.nodes)
            * (largeCounts ? LARGE_COUNT_EFFORT : 1);
    boolean any = false;
    for (int group = 0; group < groups; group++) {
      if (plan.improve(group, work)) {
        moved[group] = true;
        any = true;
      }
    }
    return any;
  }

  private boolean remix(Work work) {
    effort += (long) REMIX_EFFORT * plan.everyone.choices.options;
    return Remix.improve(plan, negligible, work);
  }

  private void searchWider(DualBound bound, double start, Work work) {
    int starts = Math.min(MOST_STARTS, SEARCHED_OPTIONS / plan.everyone.choices.options);
    double best = plan.value();
    if (starts == 0 || !isWorthMore(bound, best, start)) {
      return;
    }
    int[] bestUsers = plan.save();
    effort = 0;
    for (int k = 0; k < starts && effort < MOST_EFFORT && isWorthMore(bound, best, start); k++) {
      Work part = work.phase(TRADING, (double) k / starts, (double) k / starts);
      if (k > 0) {
        bound.adoptResponse(best);
        plan.gatherEveryone();
        LeastOverload.reach(plan.everyone.choices, plan.valuation, part);
        plan.scatterEveryone();
      }
      do {
        takeTurns(part);
      } while (effort < MOST_EFFORT && remix(part));
      if (plan.value() > best + negligible) {
        best = plan.value();
        bestUsers = plan.save();
      }
    }
    plan.restore(bestUsers);
    takeTurns(work.phase(TRADING, 1, 1));
  }

  private static boolean isWorthMore(DualBound bound, double best, double start) {
    return bound.value() - best > SMALL_GAP * (best - start);
  }

  /**
   * A group's assignment may shift its loads among ties, and so open a gain for another. That one
   * moves and is assigned again; in the end with fixed loads, so that this stops.
   */
  private List<Assignment> assign(Work work) {
    Assignment[] assignments = new Assignment[groups];
    boolean[] due = new boolean[groups];
    Arrays.fill(due, true);
    int round = 0;
    for (int group = firstOf(due); group >= 0; group = firstOf(due)) {
      double done = Math.min(1, (double) round / groups);
      Work part = work.phase("Assigning customers", done, Math.min(1, done + 1.0 / groups));
      assignments[group] = plan.assign(group, round++ < FREE_ASSIGNMENTS * groups, part);
      due[group] = false;
      if (!crawling) {
        boolean[] moved = takeTurns(part.phase("Assigning customers", 1, 1));
        for (int other = 0; other < groups; other++) {
          due[other] |= moved[other];
        }
      }
    }
    return List.of(assignments);
  }

  private static int firstOf(boolean[] due) {
    for (int group = 0; group < due.length; group++) {
      if (due[group]) {
        return group;
      }
    }
    return -1;
  }
}
