package offpeak.business;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offpeak.business.Recommendation.Decision;
import offpeak.model.Backtest;
import offpeak.model.Budget;
import offpeak.model.Economics;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.solver.Solver;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import offpeak.testing.RecordedWeeks;
import offpeak.testing.Towns;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BusinessCaseTest {
  private static final Settings SMALL =
      Settings.DEFAULT.withLevels(List.of(20.0)).withBudget(Budget.amount(16)).withDays(10);

  /** For 16 EUR a day, North's busy load falls from 18 to 10 of 12, which spares it a year. */
  private static final Tried TOWN = Tried.of(Towns.town("<b>Town</b>", Towns.SITES), SMALL);

  private record Tried(Scenario scenario, Result result, Trials trials) {
    static Tried of(Scenario scenario, Settings settings) {
      Result result = Solver.solve(scenario, settings, Work.unwatched());
      return new Tried(scenario, result, Trials.of(scenario, result, Work.unwatched()));
    }

    BusinessCase with(@Nullable Double value, @Nullable Double upgradeCost) {
      Network network = scenario.network().withEconomics(new Economics(value, upgradeCost, 0.2));
      Tariff tariff = Tariff.of(network, result.schedule());
      TariffWords words = new TariffWords(tariff, result.settings().weekdays(), Map.of());
      return new BusinessCase(scenario.name(), result, words, trials);
    }
  }

  private static String html(BusinessCase of) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CaseFile.HTML.write(of, out);
    return out.toString(UTF_8);
  }

  @Test
  void withoutAmountsItGivesTheBreakEvenAndNoVerdict() {
    BusinessCase of = TOWN.with(null, null);
    assertThat(of.year().spend()).isEqualTo(16 * 365);
    assertThat(of.year().breakEvenUpgradeCost()).isCloseTo(5840, within(1e-6));
    assertThat(Recommendation.of(of).decision()).isEqualTo(Decision.UNDECIDED);
    assertThat(Recommendation.of(of).reasons().get(0)).endsWith("costs 5,840\u00a0EUR.");
    CaseJson.Yearly yearly = CaseJson.of(of).yearly();
    assertThat(yearly.upgradeSaving()).isNull();
    assertThat(yearly.resultByRelief()).isNull();
    assertThat(yearly.resultByUpgrades()).isNull();
  }

  @Test
  void twoViewsThatWouldPayOnlyTogetherDoNotPay() {
    double value = 4000 / TOWN.with(null, null).year().relief();
    assertThat(Recommendation.of(TOWN.with(value, 4000.0)).sentence().replace('\u00a0', ' '))
        .isEqualTo(
            "Do not do this: the discounts lose 1,840 EUR a year after counting the value of relief, or lose"
                + " 1,840 EUR a year after counting the upgrades that they defer.");
    assertThat(Recommendation.of(TOWN.with(null, 4000.0)).reasons())
        .anyMatch(reason -> reason.startsWith("Better service is not counted"));
    assertThat(Recommendation.of(TOWN.with(value, 9000.0)).decision())
        .isEqualTo(Decision.UNDECIDED);
  }

  @Test
  void oneDayIsNeverEnoughToGoAheadAndLowSensitivityStopsItPaying() {
    BusinessCase of = TOWN.with(null, 50_000.0);
    assertThat(Recommendation.of(of).decision()).isEqualTo(Decision.PILOT);
    // People move for more than 1 EUR, so 2 EUR no longer does at half the sensitivity.
    Sensitivity sensitivity = of.sensitivities().get(1);
    assertThat(sensitivity.factor()).isEqualTo(Factor.SENSITIVITY);
    assertThat(sensitivity.lowerAndHigher().get(0).year().relief()).isZero();
    assertThat(sensitivity.turns(of.economics()))
        .singleElement()
        .satisfies(turn -> assertThat(turn.value()).isBetween(0.5, 0.75));
    assertThat(new Sheet(of).turns())
        .anyMatch(turn -> turn.startsWith("It stops paying with participation below about"));
    assertThat(of.rules()).hasSize(2).allMatch(rule -> rule.day().spend() <= 16);
  }

  @Test
  void aScheduleWithoutDiscountsIsAdvisedAgainst() throws IOException {
    Tried nothing = Tried.of(TOWN.scenario, SMALL.withBudget(Budget.amount(0)));
    assertThat(html(nothing.with(1.0, 1.0)))
        .contains("Do not do this: the run found no discount", "1 needs an upgrade anyway");
  }

  @Test
  void onDatesTheYearComesFromTheBacktestAndCountsItsWeekdays() {
    Scenario weeks = new RecordedWeeks(true, 360).dates(7, 1);
    Network measured =
        weeks
            .network()
            .withParameters(Map.of(Parameter.PARTICIPATION, 0.7, Parameter.ELASTICITY, 0.2));
    Tried tried =
        Tried.of(
            weeks.withNetwork(measured),
            SMALL
                .withMethod(Method.LOAD_RULE)
                .withBudget(Budget.NONE)
                .withWeekdays(Weekdays.WORKING));
    Backtest backtest = Objects.requireNonNull(tried.result.backtest());
    BusinessCase of = tried.with(1000.0, null);
    assertThat(of.year().relief())
        .isCloseTo(261 * backtest.schedule().relief().mean(), within(1e-6));
    assertThat(of.year().netCost())
        .isCloseTo(261 * backtest.schedule().report().netCost().mean(), within(1e-6));
    assertThat(of.range(Year::newRevenue).low()).isStrictlyBetween(0.0, of.year().newRevenue());
    assertThat(of.rules()).extracting(Trials.Rival::method).containsExactly(Method.OFF_PEAK);
    assertThat(Recommendation.of(of).decision()).isEqualTo(Decision.GO);
    double justEnough = 1.01 * Objects.requireNonNull(of.year().breakEvenValue());
    assertThat(Recommendation.of(tried.with(justEnough, null)).decision())
        .isEqualTo(Decision.PILOT);
  }

  @Test
  void theFileLoadsNothingAndKeepsTextAsText() throws IOException {
    assertThat(html(TOWN.with(2.0, 9000.0)))
        .contains("&lt;b&gt;Town", "<svg", "20% off 00:00–08:00", ".case .advice")
        .doesNotContain("<b>", "<script", "<link", "src=", "url(");
  }
}
