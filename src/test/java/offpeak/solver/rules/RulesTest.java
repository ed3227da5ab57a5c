package offpeak.solver.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.simulation.Response;
import offpeak.testing.Scenarios;
import offpeak.testing.Schedules;
import offpeak.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule is an honest comparison only if it is the best of its kind. */
class RulesTest {
  private static final List<Double> LEVELS = List.of(0.0, 5.0, 15.0, 30.0);
  private static final List<Budget> BUDGETS =
      List.of(Budget.percent(2), Budget.percent(7), Budget.NONE);

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void loadRuleIsTheBestLevelUnderTheBestLimit(int seed) {
    Scenario scenario = scenario(seed);
    Network network = scenario.network();
    Loads baseline = Response.baseline(scenario);
    double[] ratio =
        IntStream.range(0, network.nodes())
            .mapToDouble(
                node ->
                    (double) (baseline.total(node) + network.background().total(node))
                        / network.cellOf(node).capacity())
            .toArray();
    List<Schedule> rules = new ArrayList<>();
    for (double level : LEVELS) {
      for (double limit : ratio) {
        rules.add(Schedules.ofPercent(network, node -> ratio[node] <= limit ? level : 0));
      }
    }

    assertBestOf(rules, LoadRule.solve(scenario, settings(seed), Work.unwatched()), seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void offPeakIsTheBestLevelForEachSlot(int seed) {
    Scenario scenario = scenario(seed);
    Network network = scenario.network();
    List<Schedule> rules =
        IntStream.range(0, 1 << (2 * network.slots()))
            .mapToObj(
                digits ->
                    Schedules.ofPercent(
                        network, node -> LEVELS.get((digits >> (2 * network.slotOf(node))) & 3)))
            .toList();

    assertBestOf(rules, OffPeakRule.solve(scenario, settings(seed), Work.unwatched()), seed);
  }

  private static void assertBestOf(List<Schedule> rules, Schedule found, int seed) {
    Scenario scenario = scenario(seed);
    double budget = settings(seed).budget().money(scenario.revenue());
    List<Schedule> affordable =
        rules.stream().filter(rule -> rule.spend(Response.to(scenario, rule)) <= budget).toList();
    double best = affordable.stream().mapToDouble(r -> value(scenario, r)).max().orElseThrow();

    assertThat(found).isIn(affordable);
    assertThat(value(scenario, found)).isGreaterThan(best - 1e-9);
  }

  private static double value(Scenario scenario, Schedule schedule) {
    Score score = Score.of(scenario.network(), Response.to(scenario, schedule));
    return score.objective() - (double) score.overload();
  }

  private static Scenario scenario(int seed) {
    return Scenarios.random(seed)
        .cells(5)
        .customers(80)
        .contracts(2)
        .background(4)
        .graded()
        .behaviour(Behaviour.EXACT)
        .build();
  }

  private static Settings settings(int seed) {
    return Settings.DEFAULT.withLevels(LEVELS).withBudget(BUDGETS.get(seed % BUDGETS.size()));
  }
}
