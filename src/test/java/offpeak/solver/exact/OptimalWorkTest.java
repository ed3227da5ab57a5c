package offpeak.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.testing.Scenarios;
import offpeak.work.Watcher;
import offpeak.work.Work;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Progress, cancelling and threads. */
class OptimalWorkTest {
  /** Keeps the reports, and cancels at the first of a given phase. */
  private static final class Log implements Watcher {
    private final List<String> phases = new ArrayList<>();
    private final List<Double> fractions = new ArrayList<>();
    private final String cancelIn;

    Log(String cancelIn) {
      this.cancelIn = cancelIn;
    }

    @Override
    public void progressed(String phase, double fraction) {
      phases.add(phase);
      fractions.add(fraction);
    }

    @Override
    public boolean cancelled() {
      return !phases.isEmpty() && phases.get(phases.size() - 1).equals(cancelIn);
    }

    PricedPlan follow(Scenario scenario) {
      return Optimal.solve(scenario, Work.watchedBy(this).withThreads(1));
    }
  }

  static Stream<Named<Scenario>> small() {
    return Stream.of(
        Named.of("one class", Scenarios.random(1).cells(4).slots(8).customers(200).build()),
        Named.of(
            "three classes", Scenarios.random(2).cells(4).customers(200).contracts(3).build()));
  }

  static Stream<Named<Scenario>> cities() {
    CityOptions city = CityOptions.DEFAULT.withSize(60, 12_000);
    return Stream.of(
        Named.of("one class", City.generate(city.withOneContract())),
        Named.of("graded", City.generate(city.withOneContract().withGraded(true))),
        Named.of("two classes", City.generate(city)));
  }

  @ParameterizedTest
  @MethodSource("small")
  void progressRisesToTheEndThroughNamedPhases(Scenario scenario) {
    Log log = new Log("none");

    log.follow(scenario);

    assertThat(log.phases)
        .containsSubsequence(
            "Removing overload",
            "Finding the best loads",
            "Assigning customers",
            "Setting discounts");
    assertThat(log.fractions.stream().map(fraction -> Math.round(1e9 * fraction)).toList())
        .isSorted()
        .endsWith(1_000_000_000L);
  }

  @ParameterizedTest
  @MethodSource("small")
  void everyPhaseCanBeCancelled(Scenario scenario) {
    Log whole = new Log("none");
    whole.follow(scenario);

    for (String phase : whole.phases.stream().distinct().toList()) {
      Log log = new Log(phase);
      assertThatThrownBy(() -> log.follow(scenario), phase)
          .isInstanceOf(CancellationException.class);
      assertThat(log.phases).endsWith(phase).containsOnlyOnce(phase);
    }
  }

  @ParameterizedTest
  @MethodSource("cities")
  void threadsChangeNothing(Scenario scenario) {
    PricedPlan alone = Optimal.solve(scenario, Work.unwatched().withThreads(1));

    assertThat(Optimal.solve(scenario, Work.unwatched().withThreads(5))).isEqualTo(alone);
  }
}
