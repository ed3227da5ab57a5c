package offpeak.solver.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Method;
import offpeak.model.Scenario;
import offpeak.simulation.Response;
import offpeak.solver.exact.Optimal;
import offpeak.solver.exact.PricedPlan;
import offpeak.work.Work;

/**
 * Algorithm 3: the {@link Descent} with the {@link GaleRyser} test in place of the exchange graph.
 *
 * <p>Problem: the bilevel problem for one class in one cell, with every slot allowed. Then the
 * loads alone tell which moves are feasible, a move costs O(n²) however many customers there are,
 * and who goes where is settled once, at the end. The result is optimal.
 */
public final class Majorization {
  private final Scenario scenario;
  private final Operator operator;
  private final List<GaleRyser> tests;

  private Majorization(Scenario scenario, Loads start) {
    this.scenario = scenario;
    this.operator = new Operator(scenario.network(), start);
    this.tests =
        Arrays.stream(scenario.demandedClasses())
            .mapToObj(klass -> new GaleRyser(scenario.customers(), klass, start.toArray()[klass]))
            .toList();
  }

  /** Refuses at once a scenario outside the conditions, naming each that fails, or too large. */
  public static void check(Scenario scenario) {
    List<String> failures = new ArrayList<>();
    int classes = scenario.demandedClasses().length;
    if (classes > 1) {
      failures.add("one class, but the demands are of " + classes);
    }
    int cells = scenario.network().cells().size();
    if (cells > 1) {
      failures.add("one cell, but there are " + cells);
    }
    Customers customers = scenario.customers();
    int slots = scenario.network().slots();
    IntStream.range(0, customers.demands())
        .filter(demand -> customers.requests(demand) > 0)
        .filter(demand -> customers.firstOption(demand + 1) - customers.firstOption(demand) < slots)
        .mapToObj(demand -> customers.id(customers.customer(demand)))
        .findFirst()
        .ifPresent(
            id -> failures.add("every slot allowed, but customer \"" + id + "\" rules one out"));
    if (!failures.isEmpty()) {
      throw new BadInputException(
          "method majorization needs " + String.join("; and ", failures) + "; use optimal");
    }
    Sizes.require(scenario, Method.MAJORIZATION);
  }

  /** Descends from the baseline. */
  public static PricedPlan solve(Scenario scenario, Work work) {
    check(scenario);
    return new Majorization(scenario, Response.baseline(scenario))
        .descend(Descent.Observer.NONE, work);
  }

  /** Descends from the given loads, and records the steps. */
  public static Trace trace(Scenario scenario, Loads start, Work work) {
    check(scenario);
    Start.requireAllRequests(scenario, start);
    List<Integer> sums = sums(IntStream.range(0, start.nodes()).map(start::total).toArray());
    List<Integer> bounds = bounds(scenario);
    for (int k = 0; k < sums.size(); k++) {
      if (sums.get(k) > bounds.get(k)) {
        throw Start.impossible(
            "the sum of its %s largest loads is %s, and the Gale-Ryser bound is %s"
                .formatted(k + 1, sums.get(k), bounds.get(k)));
      }
    }
    Majorization method = new Majorization(scenario, start);
    Recorder recorder = new Recorder(scenario.network(), method.operator, method.tests, List::of);
    return recorder.finish(method.descend(recorder, work));
  }

  /** The sums of the k largest loads, for k from 1: the left side of the Gale-Ryser test. */
  public static List<Integer> sums(int[] loads) {
    return Arrays.stream(GaleRyser.sums(loads)).boxed().toList();
  }

  /** The most that the k largest loads can add up to: the right side of the test. */
  public static List<Integer> bounds(Scenario scenario) {
    int[] bounds = GaleRyser.bounds(scenario.customers(), scenario.network().nodes());
    return Arrays.stream(bounds).boxed().toList();
  }

  private PricedPlan descend(Descent.Observer observer, Work work) {
    new Descent(scenario, tests, operator, observer, work).run();
    return Optimal.price(scenario, operator.loads(), work.phase("Assigning customers", 0.9, 1));
  }
}
