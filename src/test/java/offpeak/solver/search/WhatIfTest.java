package offpeak.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import offpeak.model.Aim;
import offpeak.model.Behaviour;
import offpeak.model.Economics;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.simulation.Chance;
import offpeak.testing.RandomScenario;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

/** One play of a day must tell what playing it again would, for every lever at every level. */
class WhatIfTest {
  private static final Settings SETTINGS =
      Settings.DEFAULT.withLevels(List.of(2.5, 10.0, 20.0, 45.0)).withOverloadPenalty(3);
  private static final Work WORK = Work.unwatched();

  @Test
  void curvesAreExactForNoisyCustomers() {
    for (int seed = 0; seed < 20; seed++) {
      assertExact(crowd(seed).applications(2).background(2).build(), seed);
    }
  }

  @Test
  void curvesAreExactWhereDiscountsTieWithPreferences() {
    for (int seed = 0; seed < 20; seed++) {
      assertExact(crowd(seed).behaviour(Behaviour.EXACT).balance().build(), seed);
    }
  }

  @Test
  void curvesAreExactForCompetingDemands() {
    for (int seed = 0; seed < 20; seed++) {
      assertExact(crowd(seed).applications(3).competing().build(), seed);
    }
  }

  @Test
  void curvesAreExactForStandIns() {
    assertExact(crowd(1).slots(3).customers(2).mostCount(100_000).build(), 1);
  }

  @Test
  void curvesAreExactWithNewRequestsABentResponseProfitAndTargets() {
    for (int seed = 0; seed < 24; seed++) {
      Behaviour growing = new Behaviour(0.2, 0.3, 0.8, 1.5, seed % 2 == 0 ? 0.5 : 1.4);
      Scenario plain = crowd(seed).mostCount(seed < 18 ? 3 : 200).behaviour(growing).build();
      Scenario scenario =
          plain.withNetwork(plain.network().withEconomics(new Economics(2.5, null, 0.2)));
      Settings settings =
          SETTINGS
              .withAim(seed % 3 == 0 ? Aim.RELIEF : Aim.PROFIT)
              .withTargetCells(seed % 4 < 2 ? List.of() : List.of("C0"));
      assertExact(scenario, settings, seed);
    }
  }

  private static RandomScenario crowd(int seed) {
    return Scenarios.random(seed).slots(6).customers(12).contracts(2).mostCount(3);
  }

  private static void assertExact(Scenario scenario, int seed) {
    assertExact(scenario, SETTINGS, seed);
  }

  private static void assertExact(Scenario scenario, Settings settings, int seed) {
    Problem problem = new Problem(scenario, settings);
    Levers levers = Levers.byNode(problem);
    int[] setting = new SplittableRandom(seed).ints(levers.size(), 0, levers.levels()).toArray();
    Curves curves = new Curves(levers);

    Outcome now =
        new WhatIf(problem, levers)
            .learn(setting, new WhatIf.Days(Chance.Series.SEARCH, 0, 1), curves, 1, WORK);

    for (int lever = 0; lever < setting.length; lever++) {
      for (Change change : Change.of(curves, lever, setting[lever])) {
        int[] changed = new Pair(change, null).appliedTo(new FreeLevers(levers), setting);
        Outcome then = problem.measure(levers.discounts(changed), Chance.Series.SEARCH, 1, WORK);
        assertThat(new double[] {change.value(), change.spend()})
            .as("seed %d, %s", seed, change)
            .containsExactly(
                new double[] {then.value() - now.value(), then.spend() - now.spend()},
                within(1e-6));
      }
    }
  }
}
