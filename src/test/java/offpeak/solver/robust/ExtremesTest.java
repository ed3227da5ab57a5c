package offpeak.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Limits;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Simulator;
import offpeak.testing.RandomScenario;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** At the ends of what input may be, a schedule is still affordable and does no harm. */
class ExtremesTest {
  private static final Settings USUAL = Settings.DEFAULT;

  static Stream<Arguments> extremes() {
    return Stream.of(
        row("no customers", exact().customers(0), USUAL),
        row("one slot", exact().slots(1), USUAL),
        row("most slots", exact().slots(Limits.SLOTS).customers(3), USUAL),
        row("most classes", exact().customers(3).contracts(8).applications(8).competing(), USUAL),
        row("largest counts", exact().mostCount(Limits.COUNT), USUAL),
        row("a budget of a cent", exact(), USUAL.withBudget(Budget.amount(0.01))),
        row("a vast budget", exact(), USUAL.withBudget(Budget.amount(1e300))),
        row("levels far apart", exact(), USUAL.withLevels(List.of(1e-9, 100.0))),
        row("a vast penalty", exact(), USUAL.withOverloadPenalty(Limits.MAGNITUDE)),
        row("all noise", behaving(Limits.MAGNITUDE, 0, 1), USUAL),
        row("widest spread", behaving(0, 10, 1), USUAL),
        row("hardly anyone heeds", behaving(0, 0, 1e-12), USUAL));
  }

  @ParameterizedTest
  @MethodSource("extremes")
  void staysAffordableAndHarmless(Scenario scenario, Settings settings) {
    Schedule schedule = Robust.solve(scenario, settings, Work.unwatched());

    Report report = Simulator.simulate(scenario, schedule, 200, 1, Work.unwatched()).report();
    assertThat(report.spend().mean())
        .isLessThanOrEqualTo(1.02 * settings.budget().money(scenario.revenue()));
    assertThat(report.relief(settings.overloadPenalty())).isGreaterThan(-0.01);
  }

  private static Arguments row(String name, RandomScenario scenario, Settings settings) {
    return Arguments.argumentSet(name, scenario.build(), settings);
  }

  private static RandomScenario exact() {
    return Scenarios.random(5).behaviour(Behaviour.EXACT);
  }

  private static RandomScenario behaving(double noise, double spread, double participation) {
    return Scenarios.random(5).behaviour(new Behaviour(noise, spread, participation));
  }
}
