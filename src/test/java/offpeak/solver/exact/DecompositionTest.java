package offpeak.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import offpeak.model.Cell;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.testing.RandomScenario;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bulk method alone, from the baseline, at counts that no general solver could take. */
class DecompositionTest {
  static LongStream seeds() {
    return LongStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void leavesNoChainThatGains(long seed) {
    int count = seed % 3 == 0 ? 1 : seed % 3 == 1 ? 1000 : Limits.COUNT;
    RandomScenario random = Scenarios.random(seed).cells(4).slots(8).customers(60).mostCount(count);
    Scenario scenario = withoutOverload((seed % 2 == 0 ? random : random.balance()).build());
    Work work = Work.unwatched();
    Planner plan = new Planner(scenario, new int[scenario.customers().options()], work);
    Choices choices = plan.everyone.choices;
    int[] tiers = plan.overload.tiers();
    assertThat(Arrays.stream(tiers).distinct()).hasSize(1);
    Steps steps = plan.steps(0);
    int[] load = choices.loads();

    Decomposition.reach(
        new Margins(choices, load, steps, tiers).near(60 * count), load, steps, work);

    assertThat(choices.loads()).isEqualTo(load).isNotEqualTo(plan.load[0]);
    assertThat(LevelSearch.reach(choices, load, steps, tiers, work).moved()).isFalse();
  }

  private static Scenario withoutOverload(Scenario scenario) {
    Network network = scenario.network();
    return scenario.withNetwork(
        network.withCells(
            network.cells().stream().map(c -> new Cell(c.id(), 3 * c.capacity(), 0)).toList()));
  }
}
