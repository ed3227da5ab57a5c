package offpeak.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import offpeak.formats.Levels;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Restrictions;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.testing.Scenarios;
import offpeak.work.Watcher;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final Scenario TOWN = City.generate(CityOptions.DEFAULT.withSize(8, 400));
  private static final Settings SETTINGS = Settings.DEFAULT.withDays(20);

  /** Notes what it is told, and cancels once a share of the work is done. */
  private static final class Diary implements Watcher {
    final List<Double> fractions = new CopyOnWriteArrayList<>(List.of(0.0));
    final List<Double> bests = new CopyOnWriteArrayList<>();
    private final double patience;

    Diary(double patience) {
      this.patience = patience;
    }

    @Override
    public void progressed(String phase, double fraction) {
      fractions.add(fraction);
    }

    @Override
    public void improved(double best) {
      bests.add(best);
    }

    @Override
    public boolean cancelled() {
      return last(fractions) > patience;
    }
  }

  @Test
  void reportsProgressAndTheBestReliefSoFar() {
    Diary diary = new Diary(2);

    Result result = Solver.solve(TOWN, SETTINGS, Work.watchedBy(diary).withThreads(1));

    assertThat(diary.fractions).map(done -> Math.round(1e6 * done)).isSorted().endsWith(1_000_000L);
    assertThat(diary.bests).isSorted().hasSizeGreaterThan(3);
    assertThat(last(diary.bests)).isCloseTo(report(result).relief(1), withinPercentage(10));
    assertThat(result.settings().budget()).isEqualTo(Budget.amount(5 * TOWN.revenue() / 100));
  }

  @Test
  void stopsSoonAfterItIsCancelled() {
    Diary diary = new Diary(0.2);

    assertThatThrownBy(() -> Solver.solve(TOWN, SETTINGS, Work.watchedBy(diary)))
        .isInstanceOf(CancellationException.class);
    assertThat(last(diary.fractions)).isLessThan(0.25);
  }

  /** The crowd and the ladder are large enough that a day and the levers are both split. */
  @Test
  void theThreadsChangeNothing() {
    Scenario city = City.generate(CityOptions.DEFAULT.withSize(14, 19_000));
    Settings settings = SETTINGS.withDays(3).withLevels(Levels.parse("0,1,...,70"));

    assertThat(Solver.solve(city, settings, Work.unwatched().withThreads(3)))
        .usingRecursiveComparison()
        .ignoringFields("solveSeconds")
        .isEqualTo(Solver.solve(city, settings, Work.unwatched().withThreads(1)));
  }

  @Test
  void replaysAScheduleUnderOtherBehaviour() {
    Result solved = Solver.solve(TOWN, SETTINGS.withMethod(Method.LOAD_RULE), Work.unwatched());
    Scenario deaf = TOWN.withNetwork(TOWN.network().withBehaviour(new Behaviour(0.2, 0.3, 0)));

    Report same = report(Solver.judge(TOWN, solved.schedule(), SETTINGS, Work.unwatched()));
    Report unheeded = report(Solver.judge(deaf, solved.schedule(), SETTINGS, Work.unwatched()));

    assertThat(same).isEqualTo(report(solved));
    assertThat(unheeded.gain().mean()).isZero();
    assertThat(unheeded.spend().mean()).isPositive().isLessThan(same.spend().mean());
  }

  @Test
  void refusesWhatAMethodCannotDo() {
    Scenario competing = Scenarios.random(1).applications(2).competing().build();
    Settings optimal = SETTINGS.withMethod(Method.OPTIMAL);

    assertRefused(competing, optimal, "share an allowed slot");
    assertRefused(
        TOWN, optimal.withRestrictions(new Restrictions(List.of(), List.of(), true)), "use robust");
    assertRefused(
        TOWN,
        SETTINGS.withRestrictions(new Restrictions(List.of("Atlantis"), List.of(), false)),
        "unknown cell \"Atlantis\"");
  }

  @Test
  void aMillionCustomersFitInTwoGigabytesAndTheLargestNetworkDoesNot() {
    JobSize million = new JobSize(24, 2_000, 6, 1_000_000, 1_000_000, 7_700_000);
    JobSize vast = new JobSize(288, 100_000, 64, 1, 1, 288);

    assertThat(million.heapBytes(SETTINGS)).isBetween(500L << 20, 2L << 30);
    assertThat(vast.heapBytes(SETTINGS)).isGreaterThan(100L << 30);
    assertThat(million.onDates(10).heapBytes(SETTINGS)).isBetween(500L << 20, 2L << 30);
    JobSize sameEveryDate = new JobSize(24, 2_000, 6, 1_000_000, 1_000_000, 7_700_000, 30, 30);
    assertThat(sameEveryDate.heapBytes(SETTINGS)).isGreaterThan(4L << 30);
  }

  private static void assertRefused(Scenario scenario, Settings settings, String words) {
    assertThatThrownBy(() -> Solver.check(scenario, settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  private static Report report(Result result) {
    assertThat(result.simulated()).isNotNull();
    return result.simulated().report();
  }

  private static double last(List<Double> values) {
    return values.get(values.size() - 1);
  }
}
