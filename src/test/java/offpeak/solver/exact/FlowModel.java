package offpeak.solver.exact;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Satisfaction;
import offpeak.model.Scenario;

/**
 * Step 1 for one class as a min-cost flow for a general solver. It shares no code with the
 * product's search.
 *
 * <p>Each demand supplies its requests. One arc for each option, in the scenario's order, leads to
 * its node at no cost. From each node, one arc for each run of equal steps leads to the sink, and
 * costs what the step is under the highest, in millionths. A step into overload costs more than any
 * other can save.
 *
 * @param arcs four numbers for each: tail, head, capacity, cost
 */
public record FlowModel(long[] supply, long[] arcs) {
  private static final int FIELDS = 4;
  private static final double UNITS = 1e6;

  public static FlowModel of(Scenario scenario) {
    Customers customers = scenario.customers();
    int firstNode = customers.demands();
    int sink = firstNode + scenario.network().nodes();
    long[] supply = new long[sink + 1];
    int[] reach = new int[scenario.network().nodes()];
    LongArrayList arcs = new LongArrayList();
    for (int demand = 0; demand < customers.demands(); demand++) {
      int count = customers.count(customers.customer(demand));
      supply[demand] = (long) count * customers.requests(demand);
      supply[sink] -= supply[demand];
      int end = customers.firstOption(demand + 1);
      for (int option = customers.firstOption(demand); option < end; option++) {
        add(arcs, demand, firstNode + customers.node(option), count, 0);
        reach[customers.node(option)] += count;
      }
    }
    addSteps(scenario, reach, arcs);
    return new FlowModel(supply, arcs.toLongArray());
  }

  private static void addSteps(Scenario scenario, int[] reach, LongArrayList arcs) {
    Network network = scenario.network();
    int klass = scenario.demandedClasses()[0];
    int firstNode = scenario.customers().demands();
    long highest = Long.MIN_VALUE;
    long lowest = Long.MAX_VALUE;
    for (int node = 0; node < reach.length; node++) {
      highest = Math.max(highest, step(network, klass, node, 0));
      lowest = Math.min(lowest, step(network, klass, node, reach[node]));
    }
    for (int node = 0; node < reach.length; node++) {
      int room = network.cellOf(node).capacity() - network.background().total(node);
      for (int load = 0; load < reach[node]; load++) {
        long cost = highest - step(network, klass, node, load);
        cost += load < room ? 0 : highest - lowest + 1;
        if (load > 0 && arcs.getLong(arcs.size() - 1) == cost) {
          arcs.elements()[arcs.size() - 2]++;
        } else {
          add(arcs, firstNode + node, firstNode + reach.length, 1, cost);
        }
      }
    }
  }

  private static void add(LongArrayList arcs, long... fields) {
    arcs.addElements(arcs.size(), fields);
  }

  private static long step(Network network, int klass, int node, int load) {
    double gain = value(network, klass, node, load + 1) - value(network, klass, node, load);
    return Math.round(UNITS * gain);
  }

  private static double value(Network network, int loaded, int node, int load) {
    Cell cell = network.cellOf(node);
    double total = network.background().total(node) + load;
    if (network.objective() == Objective.BALANCE) {
      return -total * total;
    }
    double value = 0;
    for (int klass = 0; klass < network.classes(); klass++) {
      int users = network.background().users(klass, node) + (klass == loaded ? load : 0);
      double weight = network.contractOf(klass).weight();
      value += weight * users * Satisfaction.of(network, klass, cell, total);
    }
    return value;
  }

  /** The loads of a flow, whose first arcs are the scenario's options. */
  public static Loads loadsOf(Scenario scenario, long[] flow) {
    int[][] users = new int[scenario.network().classes()][scenario.network().nodes()];
    int klass = scenario.demandedClasses()[0];
    for (int option = 0; option < scenario.customers().options(); option++) {
      users[klass][scenario.customers().node(option)] += (int) flow[option];
    }
    return new Loads(users);
  }

  public int arcCount() {
    return arcs.length / FIELDS;
  }

  /**
   * Steps 1 and 2 in one: an option costs the ρ/α that it is under its demand's best, in the
   * coarsest unit that keeps thousandths. The dearest option weighs a tenth of the objective's
   * least step; a strict ranking would overflow 64-bit costs.
   */
  public FlowModel withPreferences(Customers customers) {
    long[] loss = new long[customers.options()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      int first = customers.firstOption(demand);
      int end = customers.firstOption(demand + 1);
      double best = IntStream.range(first, end).mapToDouble(customers::preference).max().orElse(0);
      for (int option = first; option < end; option++) {
        double under = best - customers.preference(option);
        loss[option] = Math.round(1000 * under / customers.sensitivity(demand));
      }
    }
    long unit = Math.max(1, Arrays.stream(loss).reduce(0, FlowModel::greatestCommonDivisor));
    long factor = 10 * Math.max(1, Arrays.stream(loss).max().orElse(0) / unit);
    long[] changed = arcs.clone();
    for (int arc = 0; arc < arcCount(); arc++) {
      int cost = FIELDS * arc + FIELDS - 1;
      changed[cost] = arc < loss.length ? loss[arc] / unit : factor * arcs[cost];
    }
    return new FlowModel(supply, changed);
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  /** Step 2: the options alone, at the given costs, with each node's load fixed. */
  FlowModel withLoads(Loads loads, long[] optionCosts) {
    long[] options = Arrays.copyOf(arcs, FIELDS * optionCosts.length);
    for (int option = 0; option < optionCosts.length; option++) {
      options[FIELDS * option + FIELDS - 1] = optionCosts[option];
    }
    long[] fixed = Arrays.copyOf(supply, supply.length - 1);
    for (int node = 0; node < loads.nodes(); node++) {
      fixed[fixed.length - loads.nodes() + node] = -loads.total(node);
    }
    return new FlowModel(fixed, options);
  }

  public MinCostFlow forOrTools() {
    Loader.loadNativeLibraries();
    MinCostFlow solver = new MinCostFlow(supply.length, arcCount());
    for (int at = 0; at < arcs.length; at += FIELDS) {
      solver.addArcWithCapacityAndUnitCost(
          (int) arcs[at], (int) arcs[at + 1], arcs[at + 2], arcs[at + 3]);
    }
    for (int vertex = 0; vertex < supply.length; vertex++) {
      solver.setNodeSupply(vertex, supply[vertex]);
    }
    return solver;
  }

  public static void solve(MinCostFlow solver) {
    MinCostFlowBase.Status status = solver.solve();
    if (status != MinCostFlowBase.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
  }

  public static long[] flowOf(MinCostFlow solver) {
    long[] flow = new long[solver.getNumArcs()];
    for (int arc = 0; arc < flow.length; arc++) {
      flow[arc] = solver.getFlow(arc);
    }
    return flow;
  }
}
