package offpeak.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.Application;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.testing.Choices;
import offpeak.testing.RandomScenario;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On tiny cases, {@code robust} against trying every schedule on the ladder. */
class EveryScheduleTest {
  private static final List<List<Double>> LADDERS =
      List.of(List.of(0.0, 10.0, 30.0), List.of(0.0, 50.0), List.of(0.0, 15.0, 25.0));
  private static final List<Budget> BUDGETS =
      List.of(Budget.percent(3), Budget.percent(8), Budget.percent(15), Budget.NONE);

  static IntStream seeds() {
    return IntStream.range(0, 48);
  }

  static IntStream fewSeeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheBestScheduleForExactCustomers(int seed) {
    RandomScenario random = Scenarios.random(seed).customers(8).graded().behaviour(Behaviour.EXACT);
    Scenario scenario =
        switch (seed / 12 % 4) {
          case 0 -> random.cells(2).slots(3).mostCount(3).background(2).build();
          case 1 -> random.cells(1).slots(6).balance().build();
          case 2 -> random.cells(1).slots(3).contracts(2).mostCount(40).build();
          default -> random.cells(1).slots(3).applications(2).competing().build();
        };
    Choices choices = new Choices(scenario);
    compare(scenario, seed, schedule -> Expectation.ofExact(scenario, choices, schedule), 0);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void comesWithinSamplingErrorOfTheBestScheduleForNoisyCustomers(int seed) {
    Scenario scenario = singleRequests(seed);
    compare(scenario, seed, schedule -> Expectation.ofLogit(scenario, schedule), 0.03);
  }

  /** A schedule whose spend lies within the tolerance of the budget may be taken or left. */
  private static void compare(
      Scenario scenario, int seed, Function<Schedule, Expectation> exact, double tolerance) {
    Settings settings =
        Settings.DEFAULT.withLevels(LADDERS.get(seed % 3)).withBudget(BUDGETS.get(seed % 4));
    double budget = settings.budget().money(scenario.revenue());
    double none = exact.apply(Schedule.none(scenario.network())).value();
    double best =
        everySchedule(scenario.network(), settings.levels())
            .map(exact)
            .filter(outcome -> outcome.spend() <= (1 - tolerance) * budget)
            .mapToDouble(Expectation::value)
            .max()
            .orElseThrow();

    Expectation found = exact.apply(Robust.solve(scenario, settings, Work.unwatched()));

    assertThat(found.spend()).isLessThanOrEqualTo((1 + tolerance) * budget + 1e-9);
    assertThat(found.value() - none).isGreaterThanOrEqualTo((1 - tolerance) * (best - none) - 1e-9);
  }

  private static Stream<Schedule> everySchedule(Network network, List<Double> levels) {
    int schedules = (int) Math.pow(levels.size(), network.classes() * network.nodes());
    return IntStream.range(0, schedules)
        .mapToObj(
            number -> {
              double[][] discounts = new double[network.classes()][network.nodes()];
              int digits = number;
              for (int klass = 0; klass < network.classes(); klass++) {
                for (int node = 0; node < network.nodes(); node++) {
                  double percent = levels.get(digits % levels.size());
                  discounts[klass][node] = percent * network.listPrice(klass) / 100;
                  digits /= levels.size();
                }
              }
              return new Schedule(discounts);
            });
  }

  /** Twelve people in two cells, who mostly prefer the first of three slots. */
  private static Scenario singleRequests(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Network network =
        Network.of(
                new Day(3, 480, Day.UTC),
                "EUR",
                List.of(Contract.STANDARD),
                List.of(new Application("download", false, 5.0)),
                List.of(new Cell("A", 3, 1), new Cell("B", 4, 1)))
            .withBehaviour(new Behaviour(random.nextDouble(0.05, 0.4), 0, 0.8));
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int k = 0; k < 12; k++) {
      double[] preferences = {1, random.nextDouble(), random.nextDouble(-0.5, 1)};
      customers
          .customer("k" + k, 0, 1, random.ints(3, 0, 2).toArray())
          .demand(0, 1, random.nextDouble(0.5, 1.5), preferences);
    }
    return new Scenario("Single requests", network, customers.build());
  }
}
