package offpeak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import offpeak.model.Application;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Simulated;
import offpeak.model.Spread;
import offpeak.testing.Choices;
import offpeak.testing.Scenarios;
import offpeak.testing.Schedules;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
  private static final int DAYS = 1500;
  private static final Schedule LATE = new Schedule(new double[][] {{0, 0, 0, 1.25}});

  @ParameterizedTest
  @CsvSource({"0.2, 0.3, 0.8", "0, 0.8, 1", "0.6, 0, 0.3"})
  void agreesWithDaysPlayedPersonByPerson(double noise, double spread, double participation) {
    Scenario scenario =
        Scenarios.random(4)
            .slots(5)
            .customers(8)
            .contracts(2)
            .applications(2)
            .competing()
            .graded()
            .mostCount(3)
            .background(1)
            .behaviour(new Behaviour(noise, spread, participation))
            .build();
    Schedule schedule = Schedules.random(scenario.network(), 1);
    Choices choices = new Choices(scenario);
    Random random = new Random(1);
    List<PlainDay> days =
        Stream.generate(() -> PlainDay.play(scenario, choices, schedule, random))
            .limit(DAYS)
            .toList();

    Report report = Simulator.simulate(scenario, schedule, DAYS, 1, Work.unwatched()).report();

    assertAgrees(report.without().objective(), days, day -> day.without().objective());
    assertAgrees(report.with().objective(), days, day -> day.with().objective());
    assertAgrees(report.with().overload(), days, day -> day.with().overload());
    assertAgrees(report.gain(), days, day -> day.with().objective() - day.without().objective());
    assertAgrees(report.spend(), days, PlainDay::spend);
    assertAgrees(report.movedInTime(), days, PlainDay::movedInTime);
    assertAgrees(report.movedToAnotherCell(), days, PlainDay::movedToAnotherCell);
  }

  private static void assertAgrees(
      Spread spread, List<PlainDay> days, ToDoubleFunction<PlainDay> figure) {
    double[] values = days.stream().mapToDouble(figure).toArray();
    double mean = Arrays.stream(values).sum() / DAYS;
    double variance = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / DAYS;
    assertThat(spread.mean()).isCloseTo(mean, within(4 * Math.sqrt(2 * variance / DAYS) + 1e-9));
  }

  /** The largest count is played by a sample, which must keep both the mean and the spread. */
  @ParameterizedTest
  @ValueSource(ints = {2_000, 1_000_000})
  void loadsFollowTheLogitFormulaAndTheBinomialSpread(int count) {
    double late = 0.7 / (1 + Math.exp(-0.25 / 0.2)) + 0.3 / (1 + Math.exp(1 / 0.2));
    double deviation = Math.sqrt(count * late * (1 - late));

    NodeLoads loads =
        Simulator.simulate(
                commuters(count, new Behaviour(0.2, 0, 0.7)), LATE, 200, 1, Work.unwatched())
            .loadsWith();

    assertThat(loads.mean()[3]).isCloseTo(count * late, within(0.5 * deviation));
    assertThat(loads.p95()[3] - loads.p05()[3])
        .isCloseTo(3.29 * deviation, within(0.7 * deviation));
    assertThat(loads.mean()[0] + loads.mean()[3]).isCloseTo(count + 3, within(1e-6));
  }

  @Test
  void reportsEachFigureWithAndWithoutDiscounts() {
    Report report =
        Simulator.simulate(commuters(9, Behaviour.EXACT), LATE, 3, 1, Work.unwatched()).report();

    // Twelve users in A overload it. With discounts three stay, under its threshold, and nine go to
    // B, where s = 1 − 4.926·exp(−40/9) = 0.942.
    assertThat(report.without().overload()).isEqualTo(new Spread(2, 2, 2));
    assertThat(report.without().overloadedNodes().mean()).isEqualTo(1);
    assertThat(report.without().poorlyServed().mean()).isEqualTo(12);
    assertThat(report.without().bands()).map(Spread::mean).containsExactly(0., 12., 0., 0., 0.);
    assertThat(report.with().overload().mean()).isZero();
    assertThat(report.with().bands()).map(Spread::mean).containsExactly(0., 0., 0., 9., 3.);
    assertThat(report.with().objective().mean()).isCloseTo(3 + 9 * 0.94215, within(1e-3));
    assertThat(report.with().peakToAverage().mean()).isEqualTo(2);
    assertThat(report.movedInTime().mean()).isEqualTo(9);
    assertThat(report.movedToAnotherCell().mean()).isEqualTo(9);
    assertThat(report.spend().mean()).isEqualTo(11.25);
    assertThat(report.spendShare().mean()).isEqualTo(0.25);
  }

  @Test
  void dependsOnTheSeedAndNotOnTheThreads() {
    Scenario scenario = commuters(100_000, Behaviour.DEFAULT);
    Work one = Work.unwatched().withThreads(1);

    Simulated alone = Simulator.simulate(scenario, LATE, 10, 1, one);

    assertThat(Simulator.simulate(scenario, LATE, 10, 1, one.withThreads(3)))
        .usingRecursiveComparison()
        .isEqualTo(alone);
    assertThat(Simulator.simulate(scenario, LATE, 10, 2, one).report())
        .isNotEqualTo(alone.report());
  }

  /** People who go from cell A, with its three background users, to B, and prefer the morning. */
  private static Scenario commuters(int count, Behaviour behaviour) {
    Network network =
        Network.of(
                new Day(2, 720, Day.UTC),
                "EUR",
                List.of(Contract.STANDARD),
                List.of(new Application("download", false, 5.0)),
                List.of(new Cell("A", 10, 3), new Cell("B", 20, 0)))
            .withBackground(new Loads(new int[][] {{3, 0, 0, 0}}))
            .withBehaviour(behaviour);
    CustomersBuilder customers = new CustomersBuilder(network);
    customers.customer("all", 0, count, new int[] {0, 1}).demand(0, 1, 1, new double[] {1, 0});
    return new Scenario("Commuters", network, customers.build());
  }
}
