package offpeak.playground.day;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.model.Budget;
import offpeak.model.Parameter;
import offpeak.playground.Range;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a scenario. A slider that is null leaves the scenario as it is.
 *
 * @param demand a factor on the number of people, background included
 * @param capacity a factor on every cell's capacity and threshold
 * @param premiumShare the share of people on the contract with the highest weight
 * @param sensitivity a factor on every α
 * @param budgetPercent what the methods may spend, in percent of revenue
 */
public record Sliders(
    @Nullable Double demand,
    @Nullable Double capacity,
    @Nullable Double premiumShare,
    @Nullable Double sensitivity,
    @Nullable Double preferenceNoise,
    @Nullable Double participation,
    @Nullable Double budgetPercent,
    @Nullable Double elasticity,
    @Nullable Double responseExponent) {

  public static final Sliders UNTOUCHED = new Sliders(null, null, null, null, null, null, null);

  private static final double FINE_STEP = 0.01;

  static final Range SIZE = new Range(0.5, 2, 0.05);
  static final Range SENSITIVITY = new Range(0.25, 3, 0.05);
  static final Range SHARE = new Range(0, 1, FINE_STEP);
  static final Range BUDGET = new Range(0, 25, 0.5);

  public Sliders {
    require(demand, SIZE, "demand");
    require(capacity, SIZE, "capacity");
    require(premiumShare, SHARE, "premium_share");
    require(sensitivity, SENSITIVITY, "sensitivity");
    behaviour(preferenceNoise, participation, elasticity, responseExponent)
        .forEach((it, value) -> require(value, range(it), it.key()));
    require(budgetPercent, BUDGET, "budget_percent");
  }

  public Sliders(
      @Nullable Double demand,
      @Nullable Double capacity,
      @Nullable Double premiumShare,
      @Nullable Double sensitivity,
      @Nullable Double preferenceNoise,
      @Nullable Double participation,
      @Nullable Double budgetPercent) {
    this(
        demand,
        capacity,
        premiumShare,
        sensitivity,
        preferenceNoise,
        participation,
        budgetPercent,
        null,
        null);
  }

  /** The parts of behaviour that have a slider, with null for each that was not moved. */
  Map<Parameter, @Nullable Double> behaviour() {
    return behaviour(preferenceNoise, participation, elasticity, responseExponent);
  }

  private static Map<Parameter, @Nullable Double> behaviour(
      @Nullable Double noise,
      @Nullable Double participation,
      @Nullable Double elasticity,
      @Nullable Double exponent) {
    Map<Parameter, @Nullable Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.PREFERENCE_NOISE, noise);
    values.put(Parameter.PARTICIPATION, participation);
    values.put(Parameter.ELASTICITY, elasticity);
    values.put(Parameter.RESPONSE_EXPONENT, exponent);
    return values;
  }

  /** Up to the highest value that a study tries, and at least to 1. */
  static Range range(Parameter parameter) {
    double most = parameter.tried().stream().reduce(1.0, Math::max);
    return new Range(parameter.range().least(), most, FINE_STEP);
  }

  private static void require(@Nullable Double value, Range range, String name) {
    if (value != null) {
      range.require(value, name);
    }
  }

  static double factor(@Nullable Double slider) {
    return Objects.requireNonNullElse(slider, 1.0);
  }

  /** What was changed in the scenario, such as ", with demand × 1.5"; empty if nothing was. */
  public String inWords() {
    String changes =
        Stream.concat(
                Stream.of(
                    word("demand ×", demand),
                    word("capacity ×", capacity),
                    word("premium share", premiumShare),
                    word("sensitivity ×", sensitivity)),
                behaviour().entrySet().stream().map(it -> word(it.getKey().words(), it.getValue())))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", "));
    return changes.isEmpty() ? "" : ", with " + changes;
  }

  private static Optional<String> word(String name, @Nullable Double value) {
    return Optional.ofNullable(value).map(set -> name + " " + set);
  }

  Budget budget() {
    return budgetPercent == null ? Budget.DEFAULT : Budget.percent(budgetPercent);
  }
}
