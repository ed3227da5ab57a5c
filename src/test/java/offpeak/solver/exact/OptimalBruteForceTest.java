package offpeak.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import offpeak.model.Loads;
import offpeak.model.Plan;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.testing.RandomScenario;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All three steps on tiny seeded scenarios, against trying everything. */
class OptimalBruteForceTest {
  /** Each of some twenty steps of the objective may be rounded to a millionth. */
  private static final double ROUNDING = 2e-5;

  static LongStream seeds() {
    return LongStream.range(0, 64);
  }

  /** The seed's low bits switch the features, so that every mix of them comes up. */
  private static RandomScenario tiny(long seed) {
    RandomScenario random = Scenarios.random(seed);
    random = (seed & 1) == 0 ? random : random.graded();
    random = (seed & 2) == 0 ? random : random.background(2);
    random = (seed & 4) == 0 ? random : random.customers(3).mostCount(3);
    return seed % 3 == 0 ? random.balance() : random;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void oneClassIsExact(long seed) {
    Scenario scenario = tiny(seed).build();
    BruteForce all = new BruteForce(scenario);

    PricedPlan priced = Optimal.solve(scenario, Work.unwatched());

    Plan plan = priced.plan();
    assertThat(plan.score().overload()).isEqualTo(all.best().overload());
    assertThat(plan.score().objective()).isCloseTo(all.best().objective(), within(ROUNDING));
    assertThat(plan.upperBound()).isEqualTo(plan.score().objective());
    assertThat(all.worthByLoads().get(plan.loads()))
        .isCloseTo(all.mostWorthAt(plan.score()), within(1e-7));
    assertLeastDiscounts(all, plan.loads(), priced.schedule());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void severalClassesHaveTheLeastOverloadAndAProvenBound(long seed) {
    Scenario scenario = tiny(seed).contracts(2).applications((seed & 8) == 0 ? 1 : 2).build();
    BruteForce all = new BruteForce(scenario);

    PricedPlan priced = Optimal.solve(scenario, Work.unwatched());

    Plan plan = priced.plan();
    Score best = all.best();
    assertThat(plan.score().overload()).isEqualTo(best.overload());
    assertThat(plan.upperBound()).isGreaterThan(best.objective() - ROUNDING);
    for (int klass : scenario.demandedClasses()) {
      assertThat(plan.score().objective())
          .isCloseTo(all.bestMovingOnly(klass, plan.loads()).objective(), within(ROUNDING));
    }
    assertLeastDiscounts(all, plan.loads(), priced.schedule());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyLoadsThatDemandsCanProduceGetTheirLeastDiscounts(long seed) {
    Scenario scenario = tiny(seed).contracts(1 + (int) (seed >> 3 & 1)).build();
    BruteForce all = new BruteForce(scenario);
    Loads loads = all.worthByLoads().keySet().iterator().next();

    PricedPlan priced = Optimal.price(scenario, loads, Work.unwatched());

    assertThat(priced.plan().loads()).isEqualTo(loads);
    assertThat(priced.plan().upperBound()).isNull();
    assertLeastDiscounts(all, loads, priced.schedule());
  }

  private static void assertLeastDiscounts(BruteForce all, Loads loads, Schedule schedule) {
    double chosen = all.worthByLoads().get(loads) + schedule.spend(loads);
    all.worthByLoads()
        .forEach(
            (other, worth) -> assertThat(worth + schedule.spend(other)).isLessThan(chosen + 1e-6));
    for (int klass = 0; klass < loads.classes(); klass++) {
      assertThat(schedule.toArray()[klass])
          .containsExactly(all.leastDiscounts(klass, loads), within(1e-7));
    }
  }
}
