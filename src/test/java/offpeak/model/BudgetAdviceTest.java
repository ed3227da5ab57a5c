package offpeak.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BudgetAdviceTest {
  private static final Spread ZERO = new Spread(0, 0, 0);
  private static final Service SERVICE = new Service(ZERO, ZERO, ZERO, ZERO, ZERO, List.of());

  /** Relief is the root of the spend, times 20 for robust, 10 for off-peak and 1 for load-rule. */
  private static BudgetAdvice advice(@Nullable Double value) {
    List<Frontier.Point> points = new ArrayList<>();
    for (double spend : new double[] {900, 25, 225, 1600}) {
      points.add(point(Method.OFF_PEAK, spend, 10));
      points.add(point(Method.LOAD_RULE, spend, 1));
      points.add(point(Method.ROBUST, spend, 20));
    }
    return BudgetAdvice.of(new Frontier(Settings.DEFAULT, "EUR", 10_000, points, value));
  }

  private static Frontier.Point point(Method method, double spend, double skill) {
    Spread gain = new Spread(skill * Math.sqrt(spend), 0, 0);
    Spread paid = new Spread(spend, 0, 0);
    return new Frontier.Point(
        method,
        Budget.amount(spend),
        new Report(1, Behaviour.DEFAULT, SERVICE, SERVICE, gain, paid, ZERO, ZERO, ZERO));
  }

  @Test
  void withAValueItChoosesTheMostProfitAndPricesTheRules() {
    BudgetAdvice advice = advice(0.5);
    assertThat(advice.budget()).isEqualTo(Budget.amount(25));
    assertThat(advice.sentences().get(0)).contains("(0.25% of revenue)", "earns 25 EUR a day");
    assertThat(advice.rules().get(0).spend()).isCloseTo(100, within(1e-9));
    assertThat(advice.rules().get(1).spend()).isNull();
    assertThat(advice(100.0).sentences()).anyMatch(it -> it.contains("a larger one may earn more"));
  }

  @Test
  void itMaySayThatNothingPays() {
    BudgetAdvice advice = advice(0.1);
    assertThat(advice.budget()).isNull();
    assertThat(advice.sentences().get(1)).startsWith("The cheapest relief costs 0.25 EUR");
  }

  @Test
  void withoutAValueItNamesTheKneeAndItsBreakEven() {
    BudgetAdvice advice = advice(null);
    assertThat(advice.budget()).isEqualTo(Budget.amount(225));
    assertThat(advice.sentences().get(0)).startsWith("If you give").endsWith("than 0.75 EUR.");
  }
}
