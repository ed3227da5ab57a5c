package offpeak.solver.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.simulation.Response;
import offpeak.solver.exact.Optimal;
import offpeak.solver.exact.PricedPlan;
import offpeak.work.Work;

/**
 * Algorithms 2 and 4: the {@link Descent} over each class's {@link ExchangeGraph}.
 *
 * <p>Problem: the bilevel problem, for customers whose demands share no allowed slot. The result is
 * optimal for one class. For several, the overload is the least possible and no class can do better
 * alone. Each move costs one graph search and one shortest path.
 *
 * <p>The paper ends with shortest distances from one node, which can be negative. We end with the
 * least discounts for the loads found.
 */
public final class Greedy {
  private final Scenario scenario;
  private final Operator operator;
  private final Decomposition decomposition;
  private final List<ExchangeGraph> graphs;

  private Greedy(Scenario scenario) {
    check(scenario);
    Customers customers = scenario.customers();
    this.decomposition = new Decomposition(customers);
    int nodes = scenario.network().nodes();
    this.scenario = scenario;
    this.operator = new Operator(scenario.network(), Response.baseline(scenario));
    this.graphs =
        Arrays.stream(scenario.demandedClasses())
            .mapToObj(klass -> new ExchangeGraph(customers, decomposition, klass, nodes))
            .toList();
  }

  /** Refuses at once a scenario that this method cannot solve, or that is too large for it. */
  public static void check(Scenario scenario) {
    Customers customers = scenario.customers();
    int[] competing = customers.competing();
    if (competing.length > 0) {
      throw new BadInputException(
          "method greedy cannot solve customer \"%s\", whose demands share a slot; use robust"
              .formatted(customers.id(competing[0])));
    }
    Sizes.require(scenario, Method.GREEDY);
  }

  /** Descends from the baseline. */
  public static PricedPlan solve(Scenario scenario, Work work) {
    return new Greedy(scenario).descend(Descent.Observer.NONE, work);
  }

  /** Descends from the given loads, and records the steps. */
  public static Trace trace(Scenario scenario, Loads start, Work work) {
    Greedy greedy = new Greedy(scenario);
    greedy.walkTo(start, work);
    Recorder recorder =
        new Recorder(
            scenario.network(), greedy.operator, greedy.graphs, greedy.decomposition::usersIfFew);
    return recorder.finish(greedy.descend(recorder, work));
  }

  private PricedPlan descend(Descent.Observer observer, Work work) {
    new Descent(scenario, graphs, operator, observer, work).run();
    return Optimal.price(scenario, operator.loads(), work.phase("Finding discounts", 0.9, 1));
  }

  /**
   * Algorithm 2 needs the decomposition with the largest Σ ρ/α for its starting loads. The baseline
   * is such a one, and shortest paths keep it so on the way to the start.
   */
  private void walkTo(Loads start, Work work) {
    Network network = scenario.network();
    Start.requireAllRequests(scenario, start);
    for (ExchangeGraph graph : graphs) {
      int klass = graph.klass();
      IntPredicate lacking = node -> operator.users(klass, node) < start.users(klass, node);
      for (int node = 0; node < network.nodes(); node++) {
        int from = node;
        while (operator.users(klass, from) > start.users(klass, from)) {
          work.checkCancelled();
          int to =
              IntStream.range(0, network.nodes())
                  .filter(graph.destinations(from).and(lacking))
                  .findFirst()
                  .orElseThrow(() -> stuckAt(from));
          Move move = operator.move(klass, from, to);
          graph.apply(move);
          operator.apply(move);
        }
      }
    }
  }

  private BadInputException stuckAt(int node) {
    return Start.impossible(
        "no exchange takes a request from %s to where the start needs one"
            .formatted(scenario.network().nodeName(node)));
  }
}
