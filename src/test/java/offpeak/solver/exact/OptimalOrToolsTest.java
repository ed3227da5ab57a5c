package offpeak.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.graph.MinCostFlow;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Plan;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.testing.RandomScenario;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One class of hundreds to thousands of customers, against OR-Tools' min-cost flow. */
class OptimalOrToolsTest {
  private static final double WORTH_UNITS = 1e7;

  static Stream<Named<Scenario>> scenarios() {
    CityOptions city = CityOptions.DEFAULT.withOneContract();
    Stream<Named<Scenario>> cities =
        Stream.of(
            Named.of("city", City.generate(city)),
            Named.of("graded city", City.generate(city.withGraded(true))),
            Named.of("dense city", City.generate(city.withSize(6, 5000).withGraded(true))),
            Named.of("jammed city", City.generate(city.withCapacityFactor(0.4))),
            Named.of("calm city", City.generate(city.withCapacityFactor(3))));
    return Stream.concat(cities, IntStream.range(0, 24).mapToObj(OptimalOrToolsTest::random));
  }

  private static Named<Scenario> random(int seed) {
    RandomScenario random = Scenarios.random(seed).cells(2 + seed % 7).slots(8).customers(400);
    random = (seed & 1) == 0 ? random : random.graded();
    random = (seed & 2) == 0 ? random : random.background(40);
    random = (seed & 4) == 0 ? random : random.mostCount(seed < 16 ? 30 : 200);
    return Named.of("seed " + seed, (seed % 5 == 0 ? random.balance() : random).build());
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void allStepsAgree(Scenario scenario) {
    FlowModel model = FlowModel.of(scenario);
    Score best = Score.of(scenario.network(), FlowModel.loadsOf(scenario, solve(model)));

    PricedPlan priced = Optimal.solve(scenario, Work.unwatched());

    Plan plan = priced.plan();
    double rounding = 1e-6 * Math.sqrt((double) scenario.requestsByClass()[0]);
    assertThat(plan.score().overload()).isEqualTo(best.overload());
    assertThat(plan.score().objective()).isCloseTo(best.objective(), within(rounding));
    long[] flow = solve(model.withLoads(plan.loads(), costsOfOptions(scenario.customers())));
    assertThat(FlowModel.loadsOf(scenario, flow)).isEqualTo(plan.loads());
    assertThat(priced.schedule().toArray()[0])
        .containsExactly(leastDiscounts(scenario, plan.loads(), flow), within(1e-5));
  }

  private static long[] solve(FlowModel model) {
    MinCostFlow solver = model.forOrTools();
    FlowModel.solve(solver);
    return FlowModel.flowOf(solver);
  }

  private static long[] costsOfOptions(Customers customers) {
    long[] cost = new long[customers.options()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      for (int option : optionsOf(customers, demand)) {
        cost[option] = -Math.round(WORTH_UNITS * worth(customers, demand, option));
      }
    }
    return cost;
  }

  /** Bellman and Ford's longest paths over the choices of the given flow. */
  private static double[] leastDiscounts(Scenario scenario, Loads loads, long[] users) {
    Customers customers = scenario.customers();
    double[] discount = new double[loads.nodes()];
    boolean raised = true;
    for (int round = 0; raised && round <= discount.length; round++) {
      raised = false;
      for (int demand = 0; demand < customers.demands(); demand++) {
        raised |= raise(customers, demand, users, discount);
      }
    }
    return discount;
  }

  private static boolean raise(Customers customers, int demand, long[] users, double[] discount) {
    int[] options = optionsOf(customers, demand);
    double rival =
        Arrays.stream(options)
            .filter(option -> users[option] < customers.count(customers.customer(demand)))
            .mapToDouble(o -> worth(customers, demand, o) + discount[customers.node(o)])
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    boolean raised = false;
    for (int option : options) {
      double needed = rival - worth(customers, demand, option);
      if (users[option] > 0 && needed > discount[customers.node(option)] + 1e-6) {
        discount[customers.node(option)] = needed;
        raised = true;
      }
    }
    return raised;
  }

  private static int[] optionsOf(Customers customers, int demand) {
    return IntStream.range(customers.firstOption(demand), customers.firstOption(demand + 1))
        .toArray();
  }

  private static double worth(Customers customers, int demand, int option) {
    return customers.preference(option) / customers.sensitivity(demand);
  }
}
