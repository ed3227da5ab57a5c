package offpeak.solver.exact;

import static offpeak.model.CustomersBuilder.RULED_OUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Plan;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.simulation.Response;
import offpeak.solver.Solver;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class OptimalTest {
  private static final Work WORK = Work.unwatched();
  private static final int[] STAYS = new int[3];

  private static Network oneCell(int capacity, int threshold) {
    return Network.of(
        new Day(3, 480, Day.UTC),
        "EUR",
        List.of(Contract.STANDARD),
        List.of(new Application("download", false, 5.0), new Application("video", true, 5.0)),
        List.of(new Cell("A", capacity, threshold)));
  }

  /** People who make one download each. */
  private static Scenario segment(Network network, int count, double... preferences) {
    CustomersBuilder customers = new CustomersBuilder(network);
    customers.customer("all", 0, count, STAYS).demand(0, 1, 1, preferences);
    return new Scenario("Segment", network, customers.build());
  }

  private static Loads loads(int... users) {
    return new Loads(new int[][] {users});
  }

  @Test
  void theWorkedExampleOnlyNeedsATieBrokenOurWay() {
    PricedPlan priced = Optimal.solve(Scenarios.fiveCustomers(), WORK);

    assertThat(priced.plan().loads()).isEqualTo(loads(2, 3, 2));
    assertThat(priced.plan().score()).isEqualTo(new Score(-17, 0));
    assertThat(priced.schedule().size()).isZero();
  }

  @Test
  void thePapersOwnLoadsCostLessThanItsPrices() {
    PricedPlan priced = Optimal.price(Scenarios.fiveCustomers(), loads(3, 2, 2), WORK);

    assertThat(priced.schedule().toArray()[0]).containsExactly(0.5, 0, 0.5);
    assertThat(priced.plan().spend()).isEqualTo(2.5);
  }

  @Test
  void loadsThatDemandsCannotProduceAreRefusedByName() {
    assertThatThrownBy(() -> Optimal.price(Scenarios.fiveCustomers(), loads(6, 1, 0), WORK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("download, standard", "too many users", "cell \"A\" at 00:00");
  }

  @Test
  void aNetworkWithNothingToGainGetsNoDiscount() {
    PricedPlan priced = Optimal.solve(segment(oneCell(100, 50), 40, 1, 0, 0), WORK);

    assertThat(priced.plan().loads().toArray()[0]).containsExactly(40, 0, 0);
    assertThat(priced.schedule().size()).isZero();
  }

  @Test
  void aScenarioWithoutRequestsHasAnEmptyPlan() {
    Network network = oneCell(5, 1);
    CustomersBuilder customers = new CustomersBuilder(network);
    customers.customer("idle", 0, 3, STAYS).demand(0, 0, 1, new double[] {1, 0, RULED_OUT});

    PricedPlan priced = Optimal.solve(new Scenario("Idle", network, customers.build()), WORK);

    assertThat(priced.plan().loads()).isEqualTo(Loads.none(2, 3));
    assertThat(priced.plan().upperBound()).isZero();
  }

  @Test
  void theLargestCountSplitsToThePerson() {
    Network network = oneCell(Limits.COUNT, 0).withObjective(Objective.BALANCE);

    PricedPlan priced = Optimal.solve(segment(network, Limits.COUNT, 0, 2, 0.5), WORK);

    assertThat(priced.plan().loads().toArray()[0]).containsExactly(3_333_333, 3_333_334, 3_333_333);
    assertThat(priced.schedule().toArray()[0]).containsExactly(2, 0, 1.5);
  }

  @Test
  void largeSegmentsOfTwoClassesGetACloseBound() {
    Scenario scenario =
        Scenarios.random(3)
            .cells(3)
            .slots(6)
            .customers(40)
            .contracts(2)
            .mostCount(5_000_000)
            .build();
    Score baseline = Score.of(scenario.network(), Response.baseline(scenario));

    Plan plan = Optimal.solve(scenario, WORK).plan();

    double gain = plan.score().objective() - baseline.objective();
    assertThat(plan.score().overload()).isLessThanOrEqualTo(baseline.overload());
    assertThat(plan.upperBound() - plan.score().objective()).isBetween(0.0, 0.01 * gain);
  }

  @Test
  void overloadThatCannotBeRemovedIsAResult() {
    PricedPlan priced = Optimal.solve(segment(oneCell(10, 3), 27, 1, 0, RULED_OUT), WORK);

    assertThat(priced.plan().score().overload()).isEqualTo(7);
    assertThat(priced.plan().loads().toArray()[0]).containsExactly(14, 13, 0);
    assertThat(priced.schedule().toArray()[0]).containsExactly(0, 1, 0);
  }

  @Test
  void overloadRanksBeforeTheObjective() {
    Network network = oneCell(1, 0);
    List<Cell> cells = List.of(new Cell("small", 1, 0), new Cell("large", 9, 0));
    Network two =
        Network.of(network.day(), "EUR", network.contracts(), network.applications(), cells)
            .withObjective(Objective.BALANCE);
    CustomersBuilder customers = new CustomersBuilder(two);
    customers
        .customer("commuters", 0, 8, new int[] {0, 1, 1})
        .demand(0, 1, 1, new double[] {1, 0, RULED_OUT});

    Plan plan = Optimal.solve(new Scenario("Two", two, customers.build()), WORK).plan();

    assertThat(plan.score()).isEqualTo(new Score(-(1 + 7 * 7), 0));
  }

  @Test
  void preferencesOfVeryDifferentSizesKeepTheirDiscounts() {
    Network network = oneCell(9, 0).withObjective(Objective.BALANCE);

    PricedPlan priced = Optimal.solve(segment(network, 3, Limits.MAGNITUDE, 0.25, 0), WORK);

    assertThat(priced.schedule().toArray()[0])
        .containsExactly(new double[] {0, Limits.MAGNITUDE - 0.25, Limits.MAGNITUDE}, within(1e-6));
  }

  @Test
  void aTinySensitivityIsPricedOrElseRefusedByName() {
    assertThat(Optimal.solve(twoPeopleWithSensitivity(1e-12), WORK).schedule().discount(0, 1))
        .isCloseTo(1e12, within(1.0));
    assertThatThrownBy(() -> Optimal.solve(twoPeopleWithSensitivity(Double.MIN_VALUE), WORK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("\"unmoved\"", "sensitivity");
  }

  private static Scenario twoPeopleWithSensitivity(double sensitivity) {
    Network network = oneCell(1, 0);
    CustomersBuilder customers = new CustomersBuilder(network);
    customers
        .customer("unmoved", 0, 2, STAYS)
        .demand(0, 1, sensitivity, new double[] {1, 0, RULED_OUT});
    return new Scenario("Unmoved", network, customers.build());
  }

  @Test
  void demandsThatCompeteForASlotAreRefusedByName() {
    Network network = oneCell(5, 1);
    CustomersBuilder customers = new CustomersBuilder(network);
    customers
        .customer("busy", 0, 1, STAYS)
        .demand(0, 1, 1, new double[] {1, 0, RULED_OUT})
        .demand(1, 1, 1, new double[] {RULED_OUT, 1, 0});
    Scenario scenario = new Scenario("Competing", network, customers.build());

    assertThatThrownBy(
            () -> Solver.solve(scenario, Settings.DEFAULT.withMethod(Method.OPTIMAL), WORK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("\"busy\"", "robust");
  }

  @Test
  void theBoundOfATwoContractCityIsWithinHalfAPercentOfTheGain() {
    Scenario city = City.generate(CityOptions.DEFAULT);
    Score baseline = Score.of(city.network(), Response.baseline(city));

    Plan plan = Optimal.solve(city, WORK).plan();

    double gain = plan.score().objective() - baseline.objective();
    assertThat(plan.upperBound() - plan.score().objective()).isBetween(0.0, 0.005 * gain);
  }

  @Test
  void theSelfCheckRejectsDiscountsThatCustomersWouldNotFollow() {
    Scenario scenario = segment(oneCell(9, 0), 2, 1, 0, 0);
    int[] users = {1, 1, 0};
    double[] units = {1e9, 1e9};

    assertThat(SelfCheck.loadsOf(scenario, users, new double[][] {{0, 1, 0}, {}}, units).total(1))
        .isEqualTo(1);
    assertThatThrownBy(
            () -> SelfCheck.loadsOf(scenario, users, new double[][] {{0, 0.999, 0}, {}}, units))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("\"all\" would not follow");
  }
}
