package offpeak.playground.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Plan;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.playground.day.Sandbox;
import offpeak.simulation.Response;
import offpeak.solver.exact.Optimal;
import offpeak.solver.paper.Greedy;
import offpeak.solver.paper.Majorization;
import offpeak.solver.paper.Trace;
import offpeak.work.Work;

/**
 * One of the paper's algorithms on one scenario, from its start to its discounts.
 *
 * @param classes those with demands
 * @param demands who asks for what; left out unless they are few
 * @param bounds the Gale-Ryser bounds on the sums of the largest loads; only from majorization
 * @param moves all moves, of which the steps hold the first {@value Trace#MOST_STEPS}
 * @param discounts the largest of the least discounts for the final loads
 * @param optimum what {@code optimal} reaches, as a witness
 */
public record Walkthrough(
    String name,
    String currency,
    String objective,
    int nodes,
    int classes,
    List<Demand> demands,
    List<Integer> bounds,
    List<NamedStep> steps,
    int moves,
    List<Discount> discounts,
    double spend,
    Score optimum) {
  private static final int MOST_DISCOUNTS = 12;

  /** A demand with its options, which a step's {@code usersByOption} counts in this order. */
  public record Demand(
      String customer, String className, int count, int requests, List<Option> options) {}

  /** An allowed node, and its ρ/α. */
  public record Option(int node, double worth) {}

  /** Money per request. */
  public record Discount(String className, String node, double discount) {}

  /**
   * Traces a method.
   *
   * @param start the users at each node, for each class with demands; none for the baseline
   */
  public static Walkthrough of(Scenario scenario, Method method, List<Integer> start, Work work) {
    Sandbox.requireRequests(scenario);
    Loads loads = start.isEmpty() ? Response.baseline(scenario) : loads(scenario, start);
    Trace trace =
        switch (method) {
          case GREEDY -> Greedy.trace(scenario, loads, work);
          case MAJORIZATION -> Majorization.trace(scenario, loads, work);
          default -> throw new BadInputException("only greedy and majorization leave a trace");
        };
    boolean majorizes = method == Method.MAJORIZATION;
    Plan plan = trace.result().plan();
    return new Walkthrough(
        scenario.name(),
        scenario.network().currency(),
        scenario.network().objective().id(),
        scenario.network().nodes(),
        scenario.demandedClasses().length,
        demands(scenario),
        majorizes ? Majorization.bounds(scenario) : List.of(),
        trace.steps().stream().map(step -> NamedStep.of(scenario, step, majorizes)).toList(),
        trace.moves(),
        discounts(scenario.network(), trace),
        plan.spend(),
        Optimal.solve(scenario, work).plan().score());
  }

  private static Loads loads(Scenario scenario, List<Integer> start) {
    int[] classes = scenario.demandedClasses();
    int nodes = scenario.network().nodes();
    if (start.size() != classes.length * nodes) {
      throw new BadInputException(
          "the start needs %s loads, one for each slot of each cell and class, but has %s"
              .formatted(classes.length * nodes, start.size()));
    }
    int[][] users = new int[scenario.network().classes()][nodes];
    for (int i = 0; i < start.size(); i++) {
      Integer load = start.get(i);
      if (load == null) {
        throw new BadInputException("load " + (i + 1) + " of the start is not a number");
      }
      users[classes[i / nodes]][i % nodes] = load;
    }
    return new Loads(users);
  }

  private static List<Demand> demands(Scenario scenario) {
    Customers customers = scenario.customers();
    if (customers.options() > Trace.MOST_OPTIONS
        || scenario.network().nodes() > Trace.MOST_VERTICES) {
      return List.of();
    }
    return IntStream.range(0, customers.demands()).mapToObj(d -> demand(scenario, d)).toList();
  }

  private static Demand demand(Scenario scenario, int demand) {
    Customers customers = scenario.customers();
    int customer = customers.customer(demand);
    return new Demand(
        customers.id(customer),
        scenario.network().className(customers.klass(demand)),
        customers.count(customer),
        customers.requests(demand),
        IntStream.range(customers.firstOption(demand), customers.firstOption(demand + 1))
            .mapToObj(
                option ->
                    new Option(
                        customers.node(option),
                        customers.preference(option) / customers.sensitivity(demand)))
            .toList());
  }

  private static List<Discount> discounts(Network network, Trace trace) {
    List<Discount> discounts = new ArrayList<>();
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int node = 0; node < network.nodes(); node++) {
        double discount = trace.result().schedule().discount(klass, node);
        if (discount > 0) {
          discounts.add(
              new Discount(network.className(klass), NamedStep.name(network, node), discount));
        }
      }
    }
    discounts.sort(Comparator.comparingDouble(Discount::discount).reversed());
    return discounts.stream().limit(MOST_DISCOUNTS).toList();
  }
}
