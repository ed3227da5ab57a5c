package offpeak.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import offpeak.testing.Scenarios;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PayoffTest {
  @Test
  void withoutAValueItGivesTheBreakEvenAndWhatTheMoneyBuys() {
    assertThat(payoff(40, 20, null).sentences())
        .containsExactly(
            "The discounts break even if one standard user fully served for one slot is worth 1.60 EUR.",
            "New requests bring 20.00 EUR a day, against a spend of 100.00 EUR.",
            "Each user taken off overload for one slot costs 8.00 EUR.",
            "Of the spend, 75% goes to requests that would have been there anyway.");
  }

  @Test
  void withAValueItSaysWhetherTheDiscountsPay() {
    assertThat(payoff(40, 20, 2.0).verdict()).contains("the discounts earn 20.00 EUR a day");
    assertThat(payoff(40, 20, 0.001).verdict()).contains("0.001 EUR", "lose 79.95 EUR a day");
    assertThat(payoff(-15, 20, null).verdict()).contains("no relief, so no value makes them pay");
    assertThat(payoff(-15, 120, null).verdict())
        .isEqualTo("New revenue alone pays for the discounts, but service gets worse.");
  }

  @Test
  void onlyARunThatAimsAtProfitSaysWhyItGivesNoDiscount() {
    Network network = payoff(0, 0, 0.001).network();

    assertThat(Payoff.of(false, null, Settings.DEFAULT, network)).isEmpty();
    assertThat(Payoff.of(false, null, Settings.DEFAULT.withAim(Aim.PROFIT), network))
        .singleElement()
        .asString()
        .contains("worth 0.001 EUR", "brings no new requests", "Aim at relief");
  }

  /** A schedule that spends 100 and takes 10 users off overload. */
  private static Payoff payoff(double gain, double newRevenue, @Nullable Double value) {
    Map<Figure, Spread> further =
        Map.of(
            Figure.NEW_REVENUE, sure(newRevenue),
            Figure.NET_COST, sure(100 - newRevenue),
            Figure.IDLE_SPEND, sure(75));
    Report report =
        new Report(
            1,
            Behaviour.DEFAULT,
            service(12),
            service(2),
            sure(gain),
            sure(100),
            sure(0.1),
            sure(0),
            sure(0),
            further);
    Network network = Scenarios.random(1).build().network();
    return new Payoff(
        report, Settings.DEFAULT, network.withEconomics(new Economics(value, null, 0.2)));
  }

  private static Service service(double overload) {
    return new Service(sure(0), sure(overload), sure(0), sure(0), sure(1), List.of());
  }

  private static Spread sure(double value) {
    return new Spread(value, value, value);
  }
}
