package offpeak.playground.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.playground.Offer;
import offpeak.playground.Polygon;
import offpeak.playground.ThreeSlots;
import offpeak.playground.day.Explanation.Option;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  private static final Work WORK = Work.unwatched().withThreads(1);
  private static final Scenario CITY = Presets.ALL.get(0).scenario().get();
  private static final Sandbox EXACT_EXAMPLE =
      new Sandbox(exact(ThreeSlots.EXAMPLE.scenario()), Sliders.UNTOUCHED);

  @Test
  void theSlidersOfGrowthReachTheFiguresAndKeepTheRestOfBehaviour() {
    Scenario bent =
        CITY.withNetwork(CITY.network().withBehaviour(new Behaviour(0.1, 0.4, 0.7, 0, 0.5)));
    Sandbox sandbox = new Sandbox(bent, Sliders.of(Map.of("elasticity", 1.5)));

    Report report = sandbox.solve(Method.OFF_PEAK, Work.unwatched()).report();

    assertThat(report.behaviour()).isEqualTo(new Behaviour(0.1, 0.4, 0.7, 1.5, 0.5));
    assertThat(report.netCost().mean()).isLessThan(report.spend().mean());
  }

  @Test
  void untouchedSlidersAndTheBudgetChangeNothing() {
    assertThat(new Sandbox(CITY, new Sliders(1.0, 1.0, null, 1.0, null, null, 12.0)).scenario())
        .isEqualTo(CITY);
  }

  @Test
  void slidersScalePeopleBackgroundCapacityAndSensitivity() {
    Scenario changed =
        new Sandbox(CITY, new Sliders(1.5, 2.0, null, 0.5, 0.4, 0.6, null)).scenario();
    assertThat(changed.customers().people()).isEqualTo(3900);
    assertThat(background(changed)).isCloseTo(1.5 * background(CITY), within(2.0));
    assertThat(changed.network().cells().get(0).capacity())
        .isEqualTo(2 * CITY.network().cells().get(0).capacity());
    assertThat(changed.customers().sensitivity(0)).isEqualTo(CITY.customers().sensitivity(0) / 2);
    assertThat(changed.network().behaviour()).isEqualTo(new Behaviour(0.4, 0.3, 0.6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.7, 1})
  void thePremiumShareBecomesTheWantedOne(double share) {
    Sliders sliders = new Sliders(null, null, share, null, null, null, null);
    Scenario segments = Scenarios.random(3).customers(12).contracts(2).mostCount(90).build();
    for (Scenario base : List.of(CITY, segments)) {
      Scenario changed = new Sandbox(base, sliders).scenario();
      assertThat(changed.customers().people()).isEqualTo(base.customers().people());
      assertThat(background(changed)).isEqualTo(background(base));
      assertThat(ContractShift.premiumShare(changed)).isCloseTo(share, within(0.002));
    }
    Customers city = new Sandbox(CITY, sliders).scenario().customers();
    for (int demand = 0; demand < city.demands(); demand++) {
      assertThat(city.sensitivity(demand))
          .isEqualTo(city.contract(city.customer(demand)) == 1 ? 0.5 : 1);
    }
  }

  @Test
  void everyPresetIsCongestedAndEachCellHasATile() {
    for (Offer preset : Presets.ALL) {
      Sandbox sandbox = new Sandbox(preset.scenario().get(), Sliders.UNTOUCHED);
      Report report = sandbox.evaluate(List.of(), WORK).report();
      assertThat(report.without().overload().mean()).as(preset.id()).isPositive();
      assertThat(report.with()).isEqualTo(report.without());
      assertThat(sandbox.board().cells())
          .hasSize(43)
          .allMatch(c -> new Polygon(c.tile()).area() > 0);
    }
  }

  @Test
  void sectorsOfOneMastGetTilesOfTheirOwn() {
    CellMap map =
        new CellMap(
            List.of(
                new Cell("a", 5, 0, 1.0, 179.9, false),
                new Cell("b", 5, 0, 1.0, 179.9, false),
                new Cell("c", 5, 0, 1.0, -179.9, false)));
    assertThat(map.tile(0).middle().x()).isGreaterThan(map.tile(1).middle().x() + 0.1);
    assertThat(map.centre(2).x()).isEqualTo(1);
  }

  @Test
  void aPaintedScheduleMovesThePapersCustomers() {
    Evaluation evaluation = EXACT_EXAMPLE.evaluate(painted(15.0, 0.0, 14.0), WORK);
    assertThat(evaluation.without().users()).containsExactly(3.0, 3.0, 1.0);
    assertThat(evaluation.with().users()).containsExactly(3.0, 2.0, 2.0);
    assertThat(evaluation.relief()).isEqualTo(2);
    assertThat(evaluation.report().spend().mean()).isCloseTo(3 * 0.75 + 2 * 0.7, within(1e-9));
  }

  @Test
  void aMethodsScheduleScoresTheSameOnceFilledIn() {
    Scenario small = Scenarios.random(2).cells(3).slots(6).customers(40).contracts(2).build();
    Sandbox sandbox = new Sandbox(small, Sliders.UNTOUCHED);
    Sandbox.Solution solution = sandbox.solve(Method.OPTIMAL, WORK);
    assertThat(solution.report().spend().mean()).isPositive();
    assertThat(sandbox.evaluate(solution.schedule(), WORK).report()).isEqualTo(solution.report());
  }

  @Test
  void explainsWhoMovesAndWhatWouldMoveThemBack() {
    Scenario scenario = EXACT_EXAMPLE.scenario();
    Schedule schedule = EXACT_EXAMPLE.schedule(painted(15.0, 0.0, 14.0));
    int mover = Pick.NEXT_MOVED.customer(scenario, schedule, "5", WORK);
    Explanation explanation = Explanation.of(scenario, schedule, mover);
    assertThat(explanation.id()).isEqualTo("4");
    assertThat(explanation.demands().get(0).options())
        .extracting(Option::utility, Option::takenWithout, Option::takenWith, Option::neededPercent)
        .containsExactly(
            tuple(1.25, true, true, null),
            tuple(0.5, true, false, 100 * (0.7 - 0.5) / 5),
            tuple(0.7, false, true, null));
  }

  @Test
  void refusalsNameTheCause() {
    assertThatThrownBy(() -> EXACT_EXAMPLE.schedule(painted(1.0, 2.0)))
        .isInstanceOf(BadInputException.class)
        .hasMessage("schedule: each class needs a percent for each of the 3 cell-slots");
    assertThatThrownBy(() -> EXACT_EXAMPLE.schedule(painted(1.0, -2.0, 0.0)))
        .hasMessageContaining("but is -2");
    assertThatThrownBy(() -> new Sliders(9.0, null, null, null, null, null, null))
        .hasMessage("demand must be from 0.5 to 2, but is 9");
    assertThatThrownBy(() -> Sandbox.requireModerate(301, 24, 10))
        .hasMessageContainingAll("too large for the playground", "301 cells; the limit is 300");
  }

  private static List<Layer> painted(Double... percent) {
    return List.of(new Layer("data", "standard", Arrays.asList(percent)));
  }

  private static Scenario exact(Scenario scenario) {
    return scenario.withNetwork(scenario.network().withBehaviour(Behaviour.EXACT));
  }

  private static double background(Scenario scenario) {
    var network = scenario.network();
    return IntStream.range(0, network.nodes()).map(network.background()::total).sum();
  }
}
