package offpeak.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Cell;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Restrictions;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.simulation.Response;
import offpeak.simulation.Simulator;
import offpeak.solver.Solver;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RobustTest {
  private static final Scenario TOWN = City.generate(CityOptions.DEFAULT.withSize(8, 400));
  private static final Scenario EXACT_TOWN = behaving(TOWN, Behaviour.EXACT);
  private static final Settings SETTINGS = Settings.DEFAULT.withDays(0);

  @Test
  void getsFarMoreReliefThanEitherRuleForTheSameMoney() {
    double budget = SETTINGS.budget().money(TOWN.revenue());

    Report robust = judged(TOWN, SETTINGS);

    assertThat(robust.spend().mean()).isBetween(0.97 * budget, 1.01 * budget);
    for (Method method : List.of(Method.LOAD_RULE, Method.OFF_PEAK)) {
      Report rule = judged(TOWN, SETTINGS.withMethod(method));
      assertThat(rule.spend().mean()).isLessThan(1.01 * budget);
      assertThat(rule.relief(1)).isPositive().isLessThan(robust.relief(1) / 1.3);
    }
  }

  @Test
  void movesSegmentsOfMillionsWithinTheBudget() {
    Scenario scenario = Scenarios.random(3).customers(2).mostCount(5_000_000).graded().build();
    Settings settings = SETTINGS.withLevels(List.of(10.0, 25.0)).withBudget(Budget.percent(10));

    Report report =
        Simulator.simulate(scenario, solve(scenario, settings), 10, 1, Work.unwatched()).report();

    assertThat(report.relief(1)).isGreaterThan(10_000);
    assertThat(report.spendShare().mean()).isLessThan(0.1001);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROBUST", "LOAD_RULE", "OFF_PEAK"})
  void keepsToTheLadderAndTheRestrictions(Method method) {
    Network network = TOWN.network();
    Restrictions restrictions =
        new Restrictions(List.of(network.cells().get(0).id()), List.of(0, 21), true);
    Settings settings =
        SETTINGS.withMethod(method).withLevels(List.of(50.0)).withRestrictions(restrictions);

    Schedule schedule = solve(EXACT_TOWN, settings);

    assertThat(schedule.size()).isPositive();
    assertThat(schedule.spend(Response.to(TOWN, schedule))).isLessThan(0.0501 * TOWN.revenue());
    int[] classes = TOWN.demandedClasses();
    assertThat(classes).hasSize(2);
    for (int node = 0; node < network.nodes(); node++) {
      boolean closed = node < network.slots() || List.of(0, 21).contains(network.slotOf(node));
      assertThat(schedule.percent(network, classes[0], node))
          .isIn(0.0, closed ? 0.0 : 50.0)
          .isEqualTo(schedule.percent(network, classes[1], node));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ROBUST", "LOAD_RULE", "OFF_PEAK"})
  void givesNoDiscountWhereNoneCanHelp(Method method) {
    Settings settings = SETTINGS.withMethod(method);
    List<Integer> allSlots = IntStream.range(0, TOWN.network().slots()).boxed().toList();
    Scenario small = Scenarios.random(1).build();
    Scenario roomy =
        small.withNetwork(
            small.network().withCells(List.of(new Cell("C0", 9, 9), new Cell("C1", 9, 9))));

    assertThat(
            List.of(
                solve(TOWN, settings.withBudget(Budget.amount(0))),
                solve(TOWN, settings.withLevels(List.of())),
                solve(
                    TOWN, settings.withRestrictions(new Restrictions(List.of(), allSlots, false))),
                solve(behaving(TOWN, new Behaviour(0.2, 0.3, 0)), settings),
                solve(roomy, settings.withBudget(Budget.NONE))))
        .map(Schedule::size)
        .containsOnly(0L);
  }

  @Test
  void everyDiscountBuysSomethingEvenWithoutABudget() {
    for (int seed = 0; seed < 10; seed++) {
      Scenario scenario = Scenarios.random(seed).customers(12).behaviour(Behaviour.EXACT).build();

      Schedule schedule = solve(scenario, SETTINGS.withBudget(Budget.NONE));

      for (int node = 0; node < scenario.network().nodes(); node++) {
        double[][] less = schedule.toArray();
        less[0][node] = 0;
        if (schedule.discount(0, node) > 0) {
          assertThat(value(scenario, new Schedule(less)))
              .as("seed %d, node %d", seed, node)
              .isNotCloseTo(value(scenario, schedule), within(1e-9));
        }
      }
    }
  }

  @Test
  void aHigherPenaltyBuysLessOverload() {
    Scenario tight =
        behaving(
            City.generate(CityOptions.DEFAULT.withSize(8, 400).withCapacityFactor(0.8)),
            Behaviour.EXACT);
    Settings settings = SETTINGS.withBudget(Budget.percent(1));

    long careless = overload(tight, solve(tight, settings.withOverloadPenalty(0)));
    long careful = overload(tight, solve(tight, settings.withOverloadPenalty(100)));

    assertThat(careful).isLessThan(careless);
  }

  private static long overload(Scenario scenario, Schedule schedule) {
    return Score.of(scenario.network(), Response.to(scenario, schedule)).overload();
  }

  private static double value(Scenario scenario, Schedule schedule) {
    Score score = Score.of(scenario.network(), Response.to(scenario, schedule));
    return score.objective() - (double) score.overload();
  }

  private static Scenario behaving(Scenario scenario, Behaviour behaviour) {
    return scenario.withNetwork(scenario.network().withBehaviour(behaviour));
  }

  private static Schedule solve(Scenario scenario, Settings settings) {
    return Solver.solve(scenario, settings, Work.unwatched()).schedule();
  }

  private static Report judged(Scenario scenario, Settings settings) {
    return Simulator.simulate(scenario, solve(scenario, settings), 200, 1, Work.unwatched())
        .report();
  }
}
