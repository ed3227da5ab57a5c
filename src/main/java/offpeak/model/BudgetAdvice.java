package offpeak.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The budget that a frontier speaks for, among those that it tried. With a value of relief it is
 * the one with the most profit. Without one it is the knee, past which relief gets dearer than it
 * is on the whole curve; that does not show that it pays.
 *
 * @param budget null if no budget is worth spending
 * @param rules what each rule would spend for the same relief
 */
public record BudgetAdvice(
    Method method, @Nullable Budget budget, List<RuleCost> rules, List<String> sentences) {
  private static final String UNIT = "one standard user fully served for one slot";

  /** A budget that is spent to this share held the schedule back. */
  private static final double BINDING = 0.9;

  /** The spend is null if the rule brings less relief with every budget tried. */
  public record RuleCost(Method method, @Nullable Double spend) {}

  /** A point's means for a day, on unseen dates where it has any. */
  private record Step(Budget budget, double spend, double netCost, double relief) {}

  /** Speaks of {@code robust}, or else of the first method. The frontier must have a point. */
  public static BudgetAdvice of(Frontier frontier) {
    List<Method> methods =
        frontier.points().stream().map(Frontier.Point::method).distinct().toList();
    Method method = methods.contains(Method.ROBUST) ? Method.ROBUST : methods.get(0);
    List<Step> curve = curve(frontier, method);
    List<String> sentences = new ArrayList<>();
    Double value = frontier.satisfactionValue();
    Step chosen =
        value == null
            ? atTheKnee(frontier, curve, sentences)
            : withMostProfit(frontier, curve, value, sentences);
    List<RuleCost> rules = new ArrayList<>();
    for (Method rule : List.of(Method.OFF_PEAK, Method.LOAD_RULE)) {
      if (chosen != null && chosen.relief > 0 && rule != method && methods.contains(rule)) {
        rules.add(sameRelief(frontier, rule, chosen, sentences));
      }
    }
    return new BudgetAdvice(
        method, chosen == null ? null : chosen.budget, List.copyOf(rules), List.copyOf(sentences));
  }

  private static List<Step> curve(Frontier frontier, Method method) {
    double penalty = frontier.settings().overloadPenalty();
    return frontier.points().stream()
        .filter(point -> point.method() == method)
        .map(
            point -> {
              Report day = point.expected();
              return new Step(
                  point.budget(), day.spend().mean(), day.netCost().mean(), day.relief(penalty));
            })
        .sorted(Comparator.comparingDouble(step -> step.budget.money(frontier.revenue())))
        .toList();
  }

  /** Of equals, the smallest budget. */
  private static Step best(List<Step> curve, ToDoubleFunction<Step> worth) {
    return curve.stream()
        .reduce((a, b) -> worth.applyAsDouble(b) > worth.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  private static @Nullable Step withMostProfit(
      Frontier frontier, List<Step> curve, double value, List<String> sentences) {
    ToDoubleFunction<Step> profit = step -> value * step.relief - step.netCost;
    Step best = best(curve, profit);
    if (profit.applyAsDouble(best) <= 0) {
      sentences.add(
          "No budget that was tried pays, with relief valued at %s."
              .formatted(money(frontier, value)));
      curve.stream()
          .filter(step -> step.relief > 0)
          .mapToDouble(step -> step.netCost / step.relief)
          .min()
          .ifPresent(
              least ->
                  sentences.add(
                      "The cheapest relief costs %s for %s."
                          .formatted(money(frontier, least), UNIT)));
      return null;
    }
    sentences.add(
        "Choose %s. With relief valued at %s it earns %s a day, the most of those tried."
            .formatted(
                named(frontier, best),
                money(frontier, value),
                money(frontier, profit.applyAsDouble(best))));
    if (best.equals(curve.get(curve.size() - 1))
        && best.spend >= BINDING * best.budget.money(frontier.revenue())) {
      sentences.add("It is also the largest, so a larger one may earn more.");
    }
    return best;
  }

  private static @Nullable Step atTheKnee(
      Frontier frontier, List<Step> curve, List<String> sentences) {
    Step most = best(curve, Step::relief);
    if (most.relief <= 0) {
      sentences.add("No budget that was tried brings any relief.");
      return null;
    }
    double meanPrice = Math.max(0, most.netCost / most.relief);
    List<Step> helpful = curve.stream().filter(step -> step.relief > 0).toList();
    Step knee =
        meanPrice == 0 ? most : best(helpful, step -> meanPrice * step.relief - step.netCost);
    sentences.add(
        knee.netCost <= 0
            ? "Choose %s: new revenue alone pays for it.".formatted(named(frontier, knee))
            : "If you give discounts, start with %s. It pays if %s is worth more than %s."
                .formatted(
                    named(frontier, knee), UNIT, money(frontier, knee.netCost / knee.relief)));
    if (most.relief > knee.relief) {
      sentences.add(
          "It brings %d%% of the most relief that was reached, and each further unit costs %s."
              .formatted(
                  Math.round(100 * knee.relief / most.relief),
                  money(frontier, (most.netCost - knee.netCost) / (most.relief - knee.relief))));
    }
    sentences.add(
        "Give the value of relief in the scenario's economics to learn which budget pays best.");
    return knee;
  }

  private static RuleCost sameRelief(
      Frontier frontier, Method rule, Step chosen, List<String> sentences) {
    String name = rule == Method.OFF_PEAK ? "off-peak rule" : "load rule";
    Step below = null;
    for (Step step : curve(frontier, rule)) {
      if (step.relief >= chosen.relief) {
        double spend = below == null ? step.spend : between(below, step, chosen.relief);
        sentences.add(
            "For the same relief the %s would spend %s %s a day, against %s."
                .formatted(
                    name,
                    below == null ? "at most" : "about",
                    money(frontier, spend),
                    money(frontier, chosen.spend)));
        return new RuleCost(rule, spend);
      }
      below = step.relief > 0 && step.spend > 0 ? step : below;
    }
    sentences.add("The %s does not reach that relief with any budget tried.".formatted(name));
    return new RuleCost(rule, null);
  }

  /** Along a power law. A straight line lies under a flattening curve, and would wrong the rule. */
  private static double between(Step low, Step high, double relief) {
    double share = Math.log(relief / low.relief) / Math.log(high.relief / low.relief);
    return low.spend * Math.pow(high.spend / low.spend, share);
  }

  private static String named(Frontier frontier, Step step) {
    if (step.budget.equals(Budget.NONE)) {
      return "no limit on the budget";
    }
    double amount = step.budget.money(frontier.revenue());
    return "a budget of %s a day (%s%% of revenue)"
        .formatted(money(frontier, amount), rounded(100 * amount / frontier.revenue(), 2));
  }

  private static String money(Frontier frontier, double amount) {
    return rounded(amount, 3) + " " + frontier.currency();
  }

  private static String rounded(double value, int digits) {
    return value >= 100
        ? String.format(Locale.ROOT, "%,.0f", value)
        : Wording.plain(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }
}
