package offpeak.playground.day;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.model.Budget;
import offpeak.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a scenario. A slider that is null leaves the scenario as it is.
 *
 * @param demand a factor on the number of people, background included
 * @param capacity a factor on every cell's capacity and threshold
 * @param premiumShare the share of people on the contract with the highest weight
 * @param sensitivity a factor on every α
 * @param budgetPercent what the methods may spend, in percent of revenue
 * @param further the other parts of behaviour that were moved, by their keys
 */
public record Sliders(
    @Nullable Double demand,
    @Nullable Double capacity,
    @Nullable Double premiumShare,
    @Nullable Double sensitivity,
    @Nullable Double preferenceNoise,
    @Nullable Double participation,
    @Nullable Double budgetPercent,
    Map<String, Double> further) {
  /** The keys of the components before {@code further}, in their order. */
  private static final List<String> NAMED =
      List.of(
          SliderKind.DEMAND.key(),
          SliderKind.CAPACITY.key(),
          SliderKind.PREMIUM_SHARE.key(),
          SliderKind.SENSITIVITY.key(),
          Parameter.PREFERENCE_NOISE.key(),
          Parameter.PARTICIPATION.key(),
          SliderKind.BUDGET.key());

  public static final Sliders UNTOUCHED = of(Map.of());

  public Sliders {
    further = Map.copyOf(further);
    Map<String, Double> moved =
        moved(
            further,
            demand,
            capacity,
            premiumShare,
            sensitivity,
            preferenceNoise,
            participation,
            budgetPercent);
    SliderKind.ALL.stream()
        .filter(kind -> moved.containsKey(kind.key()))
        .forEach(
            kind ->
                kind.range().require(Objects.requireNonNull(moved.get(kind.key())), kind.key()));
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
        Map.of());
  }

  /** From the values of those that were moved, by the keys of {@link SliderKind#ALL}. */
  public static Sliders of(Map<String, Double> moved) {
    Map<String, Double> further = new HashMap<>(moved);
    Double[] named = NAMED.stream().map(further::remove).toArray(Double[]::new);
    return new Sliders(
        named[0], named[1], named[2], named[3], named[4], named[5], named[6], further);
  }

  Map<String, Double> moved() {
    return moved(
        further,
        demand,
        capacity,
        premiumShare,
        sensitivity,
        preferenceNoise,
        participation,
        budgetPercent);
  }

  private static Map<String, Double> moved(Map<String, Double> further, @Nullable Double... named) {
    Map<String, Double> moved = new HashMap<>(further);
    IntStream.range(0, named.length)
        .forEach(at -> moved.compute(NAMED.get(at), (key, none) -> named[at]));
    return moved;
  }

  static double factor(@Nullable Double slider) {
    return Objects.requireNonNullElse(slider, 1.0);
  }

  /** What was changed in the scenario, such as ", with demand × 1.5"; empty if nothing was. */
  public String inWords() {
    Map<String, Double> moved = moved();
    List<SliderKind> factors =
        List.of(SliderKind.DEMAND, SliderKind.CAPACITY, SliderKind.SENSITIVITY);
    String changes =
        SliderKind.ALL.stream()
            .filter(kind -> moved.containsKey(kind.key()) && !kind.equals(SliderKind.BUDGET))
            .map(
                kind ->
                    kind.label().toLowerCase(Locale.ROOT)
                        + (factors.contains(kind) ? " × " : " ")
                        + moved.get(kind.key()))
            .collect(Collectors.joining(", "));
    return changes.isEmpty() ? "" : ", with " + changes;
  }

  Budget budget() {
    return budgetPercent == null ? Budget.DEFAULT : Budget.percent(budgetPercent);
  }
}
