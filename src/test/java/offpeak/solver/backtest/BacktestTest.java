package offpeak.solver.backtest;

import static offpeak.testing.RecordedWeeks.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import offpeak.formats.Levels;
import offpeak.formats.ResultFile;
import offpeak.model.Backtest;
import offpeak.model.Budget;
import offpeak.model.DateChoice;
import offpeak.model.Detail;
import offpeak.model.Frontier;
import offpeak.model.FrontierRequest;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.model.Verdict;
import offpeak.model.Weekdays;
import offpeak.simulation.Baseline;
import offpeak.simulation.Simulator;
import offpeak.solver.FrontierSolver;
import offpeak.solver.Solver;
import offpeak.solver.search.Problem;
import offpeak.testing.RecordedWeeks;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class BacktestTest {
  private static final Work WORK = Work.unwatched();
  private static final RecordedWeeks PATTERN = new RecordedWeeks(true, 240);
  private static final RecordedWeeks CHANCE = new RecordedWeeks(false, 120);
  private static final Settings SETTINGS =
      Settings.DEFAULT.withLevels(List.of(10.0, 20.0, 30.0)).withBudget(Budget.amount(40));
  private static final Scenario NINE_DATES = PATTERN.dates(9, 1);
  private static final Result PLANNED = Solver.solve(NINE_DATES, SETTINGS, WORK);

  @Test
  void recordsWithNoPatternPromiseNoLeadOverTheOffPeakRule() {
    // On a coarse ladder, single cells can use money that is too little for a step in all of them.
    Settings fine = SETTINGS.withLevels(Levels.parse("0,2,...,30"));
    List<String> coarser = new ArrayList<>();
    for (int seed = 1; seed <= 3; seed++) {
      Result result = Solver.solve(CHANCE.dates(6, seed), fine, WORK);

      Backtest backtest = backtest(result);
      assertThat(backtest.rules().get(0).lead().low()).isLessThanOrEqualTo(0);
      new Verdict(backtest, result.settings()).coarser().ifPresent(coarser::add);
    }
    // The choice of detail is a trial on few dates, which chance can win now and then.
    assertThat(coarser)
        .hasSizeGreaterThanOrEqualTo(2)
        .allMatch(words -> words.startsWith("The records do not support a level for each cell"));
  }

  @Test
  void aPatternIsUsedAndKeepsItsPromiseAndItsBudgetOnNewDates() {
    Report later =
        Simulator.simulate(PATTERN.dates(60, 2), PLANNED.schedule(), 120, 5, WORK).report();

    Backtest backtest = backtest(PLANNED);
    assertThat(backtest.detail()).isEqualTo(Detail.CELL_SLOTS);
    assertThat(backtest.betterRule().lead().low()).isPositive();
    Backtest.Estimate promised = backtest.schedule().expected();
    assertThat(later.relief(1)).isBetween(promised.low(), promised.high());
    assertThat(promised.high() - promised.low()).isLessThan(promised.mean() / 2);
    assertThat(later.spend().mean()).isBetween(0.85 * 40, 1.02 * 40);
  }

  @Test
  void nothingOfADateReachesTheScheduleThatItJudges() {
    List<Schedule> one = unseen(PATTERN.ofSeeds(1, 2, 3, 4));
    List<Schedule> other = unseen(PATTERN.ofSeeds(11, 2, 3, 14));

    assertThat(other.get(0)).isEqualTo(one.get(0)).isEqualTo(one.get(3));
    assertThat(other.get(1)).isNotEqualTo(one.get(1));
  }

  @Test
  void aRuleIsBacktestedAlikeAloneAndAsARivalOnAnyThreads() {
    FrontierRequest request =
        new FrontierRequest(SETTINGS, List.of(Method.OFF_PEAK), List.of(SETTINGS.budget()));

    Frontier.Point point =
        FrontierSolver.solve(NINE_DATES, request, WORK.withThreads(1)).points().get(0);

    assertThat(Objects.requireNonNull(point.backtest()).schedule())
        .isEqualTo(backtest(PLANNED).rules().get(0).trial());
  }

  @Test
  void eachDateCountsAsOftenAsTheOthers() {
    Backtest.Trial trial = backtest(PLANNED).schedule();

    assertThat(trial.dates().stream().map(Backtest.OnDate::date))
        .containsExactlyElementsOf(NINE_DATES.network().dates());
    assertThat(trial.dates()).allMatch(date -> date.report().days() == 12);
    assertThat(trial.relief().mean()).isCloseTo(trial.report().relief(1), within(1e-9));
    assertThat(PLANNED.baseline()).isEqualTo(Baseline.of(NINE_DATES).score());
  }

  @Test
  void theResultFileKeepsTheBacktest() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ResultFile.write(PLANNED, NINE_DATES.network(), file);

    assertThat(ResultFile.read(new ByteArrayInputStream(file.toByteArray()), NINE_DATES.network()))
        .isEqualTo(PLANNED);
  }

  @Test
  void oneSelectedDateIsAScenarioOfOneDay() {
    Settings rule = SETTINGS.withMethod(Method.LOAD_RULE);

    Result result = Solver.solve(NINE_DATES, rule.withWeekdays(Weekdays.parse("wed")), WORK);

    assertThat(result.backtest()).isNull();
    assertThat(result.settings().dates().listed()).containsExactly(MONDAY.plusDays(2));
    assertThat(result.simulated())
        .isEqualTo(Solver.solve(NINE_DATES.on(MONDAY.plusDays(2)), rule, WORK).simulated());
  }

  @Test
  void thePapersMethodsTakeTheMostOverloadedDate() {
    List<LocalDate> dates = NINE_DATES.network().dates();
    Baseline baseline = Baseline.of(NINE_DATES);
    LocalDate worst =
        dates.stream()
            .min(Comparator.comparingLong(date -> -baseline.score(dates.indexOf(date)).overload()))
            .orElseThrow();
    Settings optimal = SETTINGS.withMethod(Method.OPTIMAL).withDays(0);

    Result result = Solver.solve(NINE_DATES, optimal, WORK);

    assertThat(result.settings().dates()).isEqualTo(DateChoice.of(List.of(worst)));
    assertThat(result.plan()).isEqualTo(Solver.solve(NINE_DATES.on(worst), optimal, WORK).plan());
  }

  @Test
  void theRangeOfANewDayIsStudentsPredictionInterval() {
    // Mean 3 and variance 2.5; the table has t = 2.132 for 4 degrees of freedom.
    Sampled five = Sampled.of(new double[] {1, 2, 3, 4, 5});

    assertThat(five.onANewDay(0).p95()).isCloseTo(3 + 2.132 * Math.sqrt(3), within(0.001));
    assertThat(five.estimate().low()).isCloseTo(3 - 2.132, within(0.001));
  }

  private static List<Schedule> unseen(Scenario scenario) {
    return new Backtester(new Problem(scenario, SETTINGS), WORK).unseen(Method.ROBUST);
  }

  private static Backtest backtest(Result result) {
    return Objects.requireNonNull(result.backtest());
  }
}
