package offpeak.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Restrictions;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.solver.Solver;
import offpeak.tariff.Tariff;
import offpeak.testing.RecordedWeeks;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class SimpleTariffTest {
  private static final Work WORK = Work.unwatched();

  @Test
  void keepsToEveryLimitAtOnce() {
    int withDiscounts = 0;
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Scenario scenario =
          Scenarios.random(seed)
              .cells(5)
              .slots(random.nextInt(2, 8))
              .customers(40)
              .contracts(2)
              .applications(random.nextInt(1, 3))
              .behaviour(Behaviour.EXACT)
              .build();
      Settings settings = someSettings(scenario.network(), random);

      Result result = Solver.solve(scenario, settings, WORK);

      assertWithinLimits(scenario.network(), result);
      withDiscounts += result.schedule().size() > 0 ? 1 : 0;
    }
    assertThat(withDiscounts).isGreaterThan(20);
  }

  private static Settings someSettings(Network network, SplittableRandom random) {
    return Settings.DEFAULT
        .withMethod(random.nextInt(4) == 0 ? Method.OFF_PEAK : Method.ROBUST)
        .withLevels(random.nextBoolean() ? List.of(25.0) : List.of(7.5, 20.0, 60.0))
        .withBudget(random.nextInt(4) == 0 ? Budget.NONE : Budget.parse("8%"))
        .withGroups(random.nextInt(4))
        .withWindows(random.nextInt(3))
        .withDays(1)
        .withRestrictions(
            new Restrictions(
                random.nextBoolean() ? List.of(network.cells().get(0).id()) : List.of(),
                random.nextBoolean() ? List.of(1) : List.of(),
                random.nextBoolean()));
  }

  private static void assertWithinLimits(Network network, Result result) {
    Settings settings = result.settings();
    Schedule schedule = result.schedule();
    Tariff tariff = Tariff.of(network, schedule);
    assertThat(settings.groups() == 0 || tariff.groups().size() <= settings.groups()).isTrue();
    assertThat(settings.windows() == 0 || tariff.mostWindows() <= settings.windows()).isTrue();
    assertThat(report(result).spend().mean())
        .isLessThanOrEqualTo(settings.budget().money(0) + 1e-9);
    boolean[] open = settings.restrictions().openNodes(network);
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int node = 0; node < network.nodes(); node++) {
        double percent = Math.rint(1e6 * schedule.percent(network, klass, node)) / 1e6;
        assertThat(percent).isIn(open[node] ? settings.levels() : List.of(0.0));
        if (settings.restrictions().commonSchedule()) {
          assertThat(schedule.discount(klass, node)).isEqualTo(schedule.discount(klass ^ 1, node));
        }
      }
    }
  }

  @Test
  void groupsFindTheCellsThatAreBusyTogether() {
    Scenario day = new RecordedWeeks(true, 600).dates(1, 1);
    Settings settings = Settings.DEFAULT.withLevels(List.of(10.0, 20.0, 30.0));

    double free = relief(day, settings);
    double one = relief(day, settings.withGroups(1).withWindows(2));
    double eight = relief(day, settings.withGroups(8).withWindows(2));

    // Cells are busy in eight different slots, and each wants the slots on both sides of its own.
    assertThat(eight).isGreaterThan(0.9 * free).isGreaterThan(1.3 * one);
  }

  private static double relief(Scenario scenario, Settings settings) {
    return report(Solver.solve(scenario, settings, WORK)).relief(1);
  }

  private static Report report(Result result) {
    return Objects.requireNonNull(result.simulated()).report();
  }
}
