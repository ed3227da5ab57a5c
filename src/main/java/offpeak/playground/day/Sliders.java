package offpeak.playground.day;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.model.Budget;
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
    @Nullable Double budgetPercent) {

  public static final Sliders UNTOUCHED = new Sliders(null, null, null, null, null, null, null);

  static final Range SIZE = new Range(0.5, 2, 0.05);
  static final Range SENSITIVITY = new Range(0.25, 3, 0.05);
  static final Range SHARE = new Range(0, 1, 0.01);
  static final Range BUDGET = new Range(0, 25, 0.5);

  public Sliders {
    require(demand, SIZE, "demand");
    require(capacity, SIZE, "capacity");
    require(premiumShare, SHARE, "premium_share");
    require(sensitivity, SENSITIVITY, "sensitivity");
    require(preferenceNoise, SHARE, "preference_noise");
    require(participation, SHARE, "participation");
    require(budgetPercent, BUDGET, "budget_percent");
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
        Stream.of(
                word("demand ×", demand),
                word("capacity ×", capacity),
                word("premium share", premiumShare),
                word("sensitivity ×", sensitivity),
                word("preference noise", preferenceNoise),
                word("participation", participation))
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
