package offpeak.simulation;

import java.util.Arrays;
import java.util.List;
import offpeak.model.Band;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.model.Objective;
import offpeak.model.Service;
import offpeak.model.Spread;
import offpeak.work.Work;

/** Notes how the network serves its users, day by day. Threads may note different days at once. */
final class ServiceLog {
  private static final List<Band> BANDS = List.of(Band.values());
  private static final int NODES_PER_TASK = 1 << 10;

  private final Places places;
  private final Network network;
  private final Strain[] realtime;
  private final Strain[] elastic;
  private final boolean[] targeted;
  private final double[] targetLack;
  private final double[] targetOverload;
  private final double[] objective;
  private final double[] overload;
  private final double[] overloadedNodes;
  private final double[] peakToAverage;
  private final double[][] bands;
  private final int[][] keptLoads;
  private final long[] loadSums;

  ServiceLog(Places places, Strain[] realtime, Strain[] elastic, boolean[] targeted, int days) {
    this.places = places;
    this.network = places.network();
    this.realtime = realtime;
    this.elastic = elastic;
    this.targeted = targeted;
    targetLack = new double[days];
    targetOverload = new double[days];
    objective = new double[days];
    overload = new double[days];
    overloadedNodes = new double[days];
    peakToAverage = new double[days];
    bands = new double[BANDS.size()][days];
    keptLoads = new int[Simulator.daysForNodePercentiles(network.nodes(), days)][];
    loadSums = new long[network.nodes()];
  }

  /** Notes a day from the users that demands put on each place, new ones of a weight in all. */
  void note(int day, long[] users, Loads background, double newWeight) {
    int[] total = new int[network.nodes()];
    Arrays.setAll(total, background::total);
    for (int layer = 0; layer < places.layers(); layer++) {
      int first = places.place(layer, 0);
      for (int node = 0; node < total.length; node++) {
        total[node] += (int) users[first + node];
      }
    }
    double satisfaction = 0;
    for (int klass = 0; klass < network.classes(); klass++) {
      satisfaction +=
          network.contractOf(klass).weight() * noteClass(day, klass, users, background, total);
    }
    objective[day] =
        network.objective() == Objective.BALANCE
            ? -Arrays.stream(total).mapToDouble(load -> (double) load * load).sum()
            : satisfaction - newWeight;
    noteCells(day, total);
    if (day < keptLoads.length) {
      keptLoads[day] = total;
    }
    addToSums(total);
  }

  /** Sorts a class's users into bands, and returns the sum of their satisfactions. */
  private double noteClass(int day, int klass, long[] users, Loads background, int[] total) {
    Strain[] strain = network.applicationOf(klass).realtime() ? realtime : elastic;
    double lambda = network.contractOf(klass).lambda();
    int layer = places.layerOf(klass);
    int slots = network.slots();
    long[] inBand = new long[BANDS.size()];
    double sum = 0;
    double lackInTargets = 0;
    for (int node = 0; node < total.length; node++) {
      long here = background.users(klass, node);
      here += layer < 0 ? 0 : users[places.place(layer, node)];
      if (here > 0) {
        double satisfaction = 1 - lambda * strain[node / slots].at(total[node]);
        sum += satisfaction * (double) here;
        lackInTargets += targeted[node / slots] ? (1 - satisfaction) * (double) here : 0;
        inBand[BANDS.indexOf(Band.of(satisfaction))] += here;
      }
    }
    for (int band = 0; band < BANDS.size(); band++) {
      bands[band][day] += (double) inBand[band];
    }
    targetLack[day] += network.contractOf(klass).weight() * lackInTargets;
    return sum;
  }

  private void noteCells(int day, int[] total) {
    double peaks = 0;
    double all = 0;
    for (int cell = 0; cell < network.cells().size(); cell++) {
      int capacity = network.cells().get(cell).capacity();
      int peak = 0;
      for (int node = network.node(cell, 0); node < network.node(cell + 1, 0); node++) {
        peak = Math.max(peak, total[node]);
        all += total[node];
        if (total[node] > capacity) {
          overload[day] += total[node] - capacity;
          overloadedNodes[day]++;
          targetOverload[day] += targeted[cell] ? total[node] - capacity : 0;
        }
      }
      peaks += peak;
    }
    // Weighting each cell's peak over its mean by its load leaves the sum of the peaks.
    peakToAverage[day] = all == 0 ? 1 : peaks * network.slots() / all;
  }

  private synchronized void addToSums(int[] total) {
    for (int node = 0; node < total.length; node++) {
      loadSums[node] += total[node];
    }
  }

  double objective(int day) {
    return objective[day];
  }

  /** The weighted satisfaction that users lack in the targeted cells, and their overload. */
  double targetCost(int day, double overloadPenalty) {
    return targetLack[day] + overloadPenalty * targetOverload[day];
  }

  double overload(int day) {
    return overload[day];
  }

  /** The service over some of the days. */
  Service service(int[] days) {
    return new Service(
        DayLog.spread(days, day -> objective[day]),
        DayLog.spread(days, day -> overload[day]),
        DayLog.spread(days, day -> overloadedNodes[day]),
        DayLog.spread(days, day -> inBand(Band.CRITICAL, day) + inBand(Band.POOR, day)),
        DayLog.spread(days, day -> peakToAverage[day]),
        Arrays.stream(bands).map(users -> DayLog.spread(days, day -> users[day])).toList());
  }

  private double inBand(Band band, int day) {
    return bands[BANDS.indexOf(band)][day];
  }

  NodeLoads nodeLoads(Work work) {
    int nodes = loadSums.length;
    NodeLoads loads = new NodeLoads(new double[nodes], new double[nodes], new double[nodes]);
    work.inParallel(
        (nodes + NODES_PER_TASK - 1) / NODES_PER_TASK,
        (task, thread) -> {
          int end = Math.min(nodes, (task + 1) * NODES_PER_TASK);
          for (int node = task * NODES_PER_TASK; node < end; node++) {
            summarise(node, loads);
          }
        });
    return loads;
  }

  private void summarise(int node, NodeLoads into) {
    double[] days = new double[keptLoads.length];
    for (int day = 0; day < days.length; day++) {
      days[day] = keptLoads[day][node];
    }
    Spread spread = Spread.of(days);
    into.mean()[node] = (double) loadSums[node] / objective.length;
    into.p05()[node] = spread.p05();
    into.p95()[node] = spread.p95();
  }
}
