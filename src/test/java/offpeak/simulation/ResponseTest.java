package offpeak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.testing.Choices;
import offpeak.testing.Scenarios;
import offpeak.testing.Schedules;
import org.junit.jupiter.api.Test;

class ResponseTest {
  @Test
  void givesTheBaselineOfThePapersExample() {
    assertThat(Response.baseline(Scenarios.fiveCustomers()))
        .isEqualTo(new Loads(new int[][] {{3, 3, 1}}));
  }

  @Test
  void breaksTiesForTheBetterLikedAndThenTheEarlierSlot() {
    for (int seed = 0; seed < 100; seed++) {
      Scenario scenario =
          Scenarios.random(seed).slots(12).contracts(2).mostCount(5).customers(4).build();
      Schedule schedule = Schedules.random(scenario.network(), seed);

      assertThat(Response.to(scenario, schedule))
          .as("seed %d", seed)
          .isEqualTo(new Choices(scenario).loads(schedule));
    }
  }

  /** Equal assignments may differ in their slots, so it compares what they are worth. */
  @Test
  void givesCompetingDemandsTheBestOfAllAssignments() {
    for (int seed = 0; seed < 150; seed++) {
      Scenario scenario = Scenarios.random(seed).slots(6).applications(3).competing().build();
      Customers customers = scenario.customers();
      Schedule schedule = Schedules.random(scenario.network(), seed);
      Choices choices = new Choices(scenario);
      for (int customer = 0; customer < customers.size(); customer++) {
        List<Choices.Pick> best = choices.best(customer, customers::preference, 1, schedule);
        int[] right = best.stream().mapToInt(Choices.Pick::option).toArray();

        int[] taken = Response.optionsOf(scenario, schedule, customer);

        assertThat(Arrays.stream(taken).map(customers::slot)).doesNotHaveDuplicates();
        assertThat(Arrays.stream(taken).map(option -> demandOf(customers, option)))
            .containsExactlyElementsOf(best.stream().map(Choices.Pick::demand).toList());
        for (Schedule paid : List.of(schedule, Schedule.none(scenario.network()))) {
          assertThat(utility(customers, taken, paid))
              .as("seed %d, customer %d", seed, customer)
              .isCloseTo(utility(customers, right, paid), within(1e-9));
        }
      }
    }
  }

  private static double utility(Customers customers, int[] options, Schedule schedule) {
    double utility = 0;
    for (int option : options) {
      int demand = demandOf(customers, option);
      double paid = schedule.discount(customers.klass(demand), customers.node(option));
      utility += customers.preference(option) + customers.sensitivity(demand) * paid;
    }
    return utility;
  }

  private static int demandOf(Customers customers, int option) {
    return IntStream.range(0, customers.demands())
        .filter(demand -> option < customers.firstOption(demand + 1))
        .findFirst()
        .orElseThrow();
  }
}
