package offpeak.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Aim;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Economics;
import offpeak.model.Figure;
import offpeak.model.Method;
import offpeak.model.Parameter;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.solver.Solver;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProfitTest {
  private static final Scenario TOWN = City.generate(CityOptions.DEFAULT.withSize(6, 200));
  private static final List<Double> LEVELS = List.of(0.0, 10.0, 30.0);
  private static final Settings PROFIT = Settings.DEFAULT.withAim(Aim.PROFIT).withDays(0);
  private static final Settings TINY = PROFIT.withLevels(LEVELS).withBudget(Budget.NONE);

  @Test
  void onTinyCasesItIsTheBestOfAllSchedulesThatKeepTheBudget() {
    int paying = 0;
    for (int seed = 0; seed < 8; seed++) {
      Scenario scenario = tiny(seed, new Behaviour(0, 0, 1, 0, 0.7), 4);
      double budget = seed % 2 == 0 ? scenario.revenue() : 0.06 * scenario.revenue();
      double best =
          everySchedule(scenario).stream()
              .map(schedule -> judged(scenario, schedule, TINY.withDays(1)))
              .filter(report -> report.spend().mean() <= budget)
              .mapToDouble(report -> mean(Figure.PROFIT, report))
              .max()
              .orElseThrow();

      Schedule found = solve(scenario, TINY.withBudget(Budget.amount(budget)));

      assertThat(mean(Figure.PROFIT, judged(scenario, found, TINY.withDays(1))))
          .as("seed %d", seed)
          .isBetween(best - 1e-9, best + 1e-9);
      paying += best > 0 ? 1 : 0;
    }
    assertThat(paying).isGreaterThan(2);
  }

  @Test
  void withNoiseAndNewRequestsItIsNearTheBestOfAllSchedules() {
    Settings days = TINY.withDays(1000);
    double best = 0;
    double found = 0;
    for (int seed = 0; seed < 4; seed++) {
      Scenario scenario = tiny(seed, new Behaviour(0.2, 0.3, 0.8, 1.5, 0.7), 4);
      best +=
          everySchedule(scenario).stream()
              .mapToDouble(schedule -> mean(Figure.PROFIT, judged(scenario, schedule, days)))
              .max()
              .orElseThrow();
      found += mean(Figure.PROFIT, judged(scenario, solve(scenario, TINY), days));
    }
    assertThat(found).isPositive().isGreaterThan(0.97 * best);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROBUST", "LOAD_RULE", "OFF_PEAK"})
  void givesNoDiscountWhereReliefIsWorthNextToNothing(Method method) {
    assertThat(solve(valuing(TOWN, 0.001), PROFIT.withMethod(method)).size()).isZero();
  }

  @Test
  void profitNeedsAValueAndTargetsMustExist() {
    assertThatThrownBy(() -> Solver.check(TOWN, PROFIT)).hasMessageContaining("satisfaction_value");
    assertThatThrownBy(() -> Solver.check(TOWN, Settings.DEFAULT.withTargetCells(List.of("x"))))
        .hasMessage("target_cells: unknown cell \"x\"");
  }

  @Test
  void aSearchThatSeesNewRequestsGetsMoreReliefThanOneThatDoesNot() {
    Behaviour elastic = Behaviour.DEFAULT.with(Map.of(Parameter.ELASTICITY, 4.0));
    Scenario growing = TOWN.withNetwork(TOWN.network().withBehaviour(elastic));
    Settings settings = Settings.DEFAULT.withBudget(Budget.NONE);

    Report seeing = judged(growing, solve(growing, settings), settings);
    Report blind = judged(growing, solve(TOWN, settings), settings);

    assertThat(seeing.relief(1)).isPositive().isGreaterThan(blind.relief(1));
    assertThat(seeing.with().overload().mean()).isLessThan(seeing.without().overload().mean());
  }

  @Test
  void aRunAimedAtACellRelievesItMoreAndHarmsTheRestLittle() {
    Settings all = Settings.DEFAULT.withBudget(Budget.percent(1));
    Settings aimed = all.withTargetCells(List.of(TOWN.network().cells().get(0).id()));

    Report there = judged(TOWN, solve(TOWN, aimed), aimed);
    Report anywhere = judged(TOWN, solve(TOWN, all), aimed);

    double relief = mean(Figure.TARGET_RELIEF, there);
    assertThat(relief).isPositive().isGreaterThan(1.1 * mean(Figure.TARGET_RELIEF, anywhere));
    assertThat(there.relief(1)).isGreaterThan(0.8 * relief);
  }

  private static Scenario tiny(int seed, Behaviour behaviour, double value) {
    return valuing(
        Scenarios.random(seed)
            .cells(1)
            .slots(4)
            .customers(6)
            .mostCount(4)
            .graded()
            .behaviour(behaviour)
            .build(),
        value);
  }

  private static Scenario valuing(Scenario scenario, double value) {
    return scenario.withNetwork(scenario.network().withEconomics(new Economics(value, null, 0.2)));
  }

  private static List<Schedule> everySchedule(Scenario scenario) {
    int nodes = scenario.network().nodes();
    List<Schedule> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(LEVELS.size(), nodes); code++) {
      double[] discounts = new double[nodes];
      for (int node = 0, rest = code; node < nodes; node++, rest /= LEVELS.size()) {
        discounts[node] = LEVELS.get(rest % LEVELS.size()) * scenario.network().listPrice(0) / 100;
      }
      all.add(new Schedule(new double[][] {discounts}));
    }
    return all;
  }

  private static Schedule solve(Scenario scenario, Settings settings) {
    return Solver.solve(scenario, settings.withDays(0), Work.unwatched()).schedule();
  }

  private static Report judged(Scenario scenario, Schedule schedule, Settings settings) {
    Work work = Work.unwatched().withThreads(1);
    return Objects.requireNonNull(Solver.judge(scenario, schedule, settings, work).simulated())
        .report();
  }

  private static double mean(Figure figure, Report report) {
    return Objects.requireNonNull(figure.with(report)).mean();
  }
}
