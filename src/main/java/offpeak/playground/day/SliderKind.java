package offpeak.playground.day;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import offpeak.model.Budget;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.model.Unit;
import offpeak.playground.Range;

/**
 * A slider of the playground. The page, the API and the words of a saved day follow {@link #ALL},
 * which has one for each part of behaviour.
 *
 * @param own the value at which it leaves a scenario as it is
 */
public record SliderKind(
    String key, String label, String help, Unit unit, Range range, ToDoubleFunction<Scenario> own) {
  private static final double FINE_STEP = 0.01;
  private static final Range SIZE = new Range(0.5, 2, 0.05);

  static final SliderKind DEMAND =
      new SliderKind("demand", "Demand", "How many people there are", Unit.SHARE, SIZE, day -> 1);
  static final SliderKind CAPACITY =
      new SliderKind(
          "capacity", "Capacity", "The capacity of every cell", Unit.SHARE, SIZE, day -> 1);
  static final SliderKind PREMIUM_SHARE =
      new SliderKind(
          "premium_share",
          "Premium share",
          "These people count for more",
          Unit.SHARE,
          new Range(0, 1, FINE_STEP),
          ContractShift::premiumShare);
  static final SliderKind SENSITIVITY =
      new SliderKind(
          "sensitivity",
          "Sensitivity",
          "The pull of a discount",
          Unit.RATIO,
          new Range(0.25, 3, 0.05),
          day -> 1);
  static final SliderKind BUDGET =
      new SliderKind(
          "budget_percent",
          "Budget",
          "A share of revenue",
          Unit.OF_REVENUE,
          new Range(0, 25, 0.5),
          day -> Budget.DEFAULT.value());

  public static final List<SliderKind> ALL =
      Stream.of(
              Stream.of(DEMAND, CAPACITY, PREMIUM_SHARE, SENSITIVITY),
              Parameter.BEHAVIOUR.stream().map(SliderKind::of),
              Stream.of(BUDGET))
          .flatMap(kinds -> kinds)
          .toList();

  /** It reaches the highest value that a study tries, and at least 1. */
  private static SliderKind of(Parameter it) {
    Range range =
        new Range(it.range().least(), it.tried().stream().reduce(1.0, Math::max), FINE_STEP);
    return new SliderKind(
        it.key(),
        it.label(),
        it.help().replaceFirst("[.;].*", ""),
        it.unit(),
        range,
        day -> day.network().behaviour().get(it));
  }
}
