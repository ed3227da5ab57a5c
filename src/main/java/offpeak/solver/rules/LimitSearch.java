package offpeak.solver.rules;

import java.util.HashMap;
import java.util.Map;
import offpeak.simulation.Chance;
import offpeak.solver.search.Outcome;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * The best limit of the load rule for one level, with every limit measured on the same days. Spend
 * rises with the limit, so it first finds the highest that is affordable. It scans the limits under
 * that as finely as their cost allows, and climbs from the best in ever smaller steps.
 */
final class LimitSearch {
  private static final double SCAN_EFFORT = 0.2;
  private static final int MOST_SCANNED = 256;

  /** The days that measure a limit, and the shares of spend and limit that are not resolved. */
  record Care(int days, double spendTolerance, double limitTolerance) {}

  /** A level, its best limit, and the value of the two. */
  record Rule(double percent, int limit, double value) {}

  private final Problem problem;
  private final QuietNodes nodes;
  private final double percent;
  private final Care care;
  private final Work work;
  private final Map<Integer, Outcome> measured = new HashMap<>();

  LimitSearch(Problem problem, QuietNodes nodes, double percent, Care care, Work work) {
    this.problem = problem;
    this.nodes = nodes;
    this.percent = percent;
    this.care = care;
    this.work = work;
  }

  Rule best() {
    int highest = highestAffordable();
    int best = highest;
    int spacing =
        highest / problem.times(problem.care() * SCAN_EFFORT / care.days, 1, MOST_SCANNED) + 1;
    for (int limit = highest - spacing; limit > 0; limit -= spacing) {
      best = beats(limit, best) ? limit : best;
    }
    int step = Math.max(1, spacing / 4);
    while (step >= Math.max(1, care.limitTolerance * highest)) {
      if (step <= best && beats(best - step, best)) {
        best -= step;
      } else if (best + step <= highest && beats(best + step, best)) {
        best += step;
      } else {
        step /= 2;
      }
    }
    return new Rule(percent, best, outcome(best).value());
  }

  private boolean beats(int limit, int other) {
    return problem.affords(outcome(limit)) && outcome(limit).value() > outcome(other).value();
  }

  /** Regula falsi over the revenue under the limit; every third step halves, lest it crawl. */
  private int highestAffordable() {
    int low = 0;
    int high = nodes.highestLimit() + 1;
    double lowSpend = 0;
    int limit = nodes.limitFor(100 * problem.budget() / percent);
    for (int tries = 1; high - low > 1; tries++) {
      limit = Math.max(low + 1, Math.min(high - 1, limit));
      if (problem.affords(outcome(limit))) {
        low = limit;
        lowSpend = outcome(limit).spend();
      } else {
        high = limit;
      }
      if (lowSpend >= (1 - care.spendTolerance) * problem.budget()) {
        break;
      }
      limit = (low + high) / 2;
      if (high <= nodes.highestLimit() && tries % 3 != 0) {
        double aim = (1 - care.spendTolerance / 2) * problem.budget();
        double share = (aim - lowSpend) / (outcome(high).spend() - lowSpend);
        double under = nodes.revenueUnder(low);
        limit = nodes.limitFor(under + share * (nodes.revenueUnder(high) - under));
      }
    }
    return low;
  }

  private Outcome outcome(int limit) {
    return measured.computeIfAbsent(
        limit,
        key ->
            problem.measure(nodes.schedule(percent, key), Chance.Series.TUNING, care.days, work));
  }
}
