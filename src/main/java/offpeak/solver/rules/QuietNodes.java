package offpeak.solver.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.simulation.RecordedDay;
import offpeak.solver.search.Problem;

/**
 * The nodes that may get a discount, ranked by the baseline's mean load over capacity. Limit k
 * takes in the nodes with the k lowest of the distinct ratios.
 */
final class QuietNodes {
  private final Network network;

  /** The first limit that takes in each node. */
  private final int[] firstLimit;

  /** For each limit, the baseline's revenue under it: spend grows about in step with it. */
  private final double[] revenue;

  QuietNodes(Problem problem) {
    network = problem.scenario().network();
    List<RecordedDay> days = problem.recordedDays();
    boolean[] open = problem.settings().restrictions().openNodes(network);
    double[] ratio = new double[network.nodes()];
    double[] revenueAt = new double[ratio.length];
    for (RecordedDay day : days) {
      Loads baseline = day.baseline();
      for (int node = 0; node < ratio.length; node++) {
        ratio[node] += baseline.total(node) + day.background().total(node);
        for (int klass = 0; klass < network.classes(); klass++) {
          revenueAt[node] += network.listPrice(klass) * baseline.users(klass, node) / days.size();
        }
      }
    }
    Arrays.setAll(
        ratio, node -> ratio[node] / ((double) days.size() * network.cellOf(node).capacity()));
    double[] distinct =
        IntStream.range(0, ratio.length)
            .filter(node -> open[node])
            .mapToDouble(node -> ratio[node])
            .sorted()
            .distinct()
            .toArray();
    firstLimit = new int[ratio.length];
    revenue = new double[distinct.length + 1];
    for (int node = 0; node < ratio.length; node++) {
      firstLimit[node] =
          open[node] ? Arrays.binarySearch(distinct, ratio[node]) + 1 : Integer.MAX_VALUE;
      if (open[node]) {
        revenue[firstLimit[node]] += revenueAt[node];
      }
    }
    for (int limit = 1; limit < revenue.length; limit++) {
      revenue[limit] += revenue[limit - 1];
    }
  }

  int highestLimit() {
    return revenue.length - 1;
  }

  double revenueUnder(int limit) {
    return revenue[limit];
  }

  /** The highest limit with no more than this revenue under it. */
  int limitFor(double amount) {
    int limit = 0;
    while (limit < highestLimit() && revenue[limit + 1] <= amount) {
      limit++;
    }
    return limit;
  }

  /** One level, in percent, for every priced class at the nodes under a limit. */
  Schedule schedule(double percent, int limit) {
    double[][] discounts = new double[network.classes()][];
    Arrays.fill(discounts, new double[firstLimit.length]);
    for (int klass = 0; klass < discounts.length; klass++) {
      double money = percent * network.listPrice(klass) / 100;
      if (money > 0) {
        discounts[klass] = new double[firstLimit.length];
        for (int node = 0; node < firstLimit.length; node++) {
          discounts[klass][node] = firstLimit[node] <= limit ? money : 0;
        }
      }
    }
    return new Schedule(discounts);
  }
}
