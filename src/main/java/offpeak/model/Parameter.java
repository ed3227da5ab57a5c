package offpeak.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The numbers that a scenario assumes. Files, tables, flags, forms, differences, fingerprints and
 * studies all follow this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // It holds records of numbers, and lists from List.of.
public enum Parameter {
  PREFERENCE_NOISE(
      "Preference noise",
      Unit.NUMBER,
      new Range(0, Limits.MAGNITUDE, 0.2),
      "How much people's liking for a time varies by chance. At 0 every day is the same.",
      List.of(0.0, 0.1, 0.2, 0.4, 0.8)),
  SENSITIVITY_SPREAD(
      "Sensitivity spread",
      Unit.NUMBER,
      new Range(0, 10, 0.3),
      "How much people differ in what a discount is worth to them; 0.3 is about ±30%.",
      List.of(0.0, 0.15, 0.3, 0.6, 1.0)),
  PARTICIPATION(
      "Participation",
      Unit.SHARE,
      new Range(0, 1, 0.8),
      "The share of people who heed discounts. The others still get them.",
      List.of(0.2, 0.4, 0.6, 0.8, 1.0)),
  ELASTICITY(
      "Elasticity",
      Unit.NUMBER,
      new Range(0, 10, 0),
      "How much new traffic a discount brings. At 0.5, a discount of 20% adds 10% more requests.",
      List.of(0.0, 0.25, 0.5, 1.0, 2.0)),
  RESPONSE_EXPONENT(
      "Response exponent",
      Unit.NUMBER,
      new Range(0, 5, 1),
      "Under 1, each further percent of discount counts for less; 20% always counts in full.",
      List.of(0.25, 0.5, 0.75, 1.0, 1.5)),
  SATISFACTION_VALUE(
      "Value of relief",
      Unit.MONEY,
      new Range(0, Limits.MAGNITUDE, Double.NaN),
      "What it is worth to you that one standard user is fully served for one slot, rather than not at all.",
      List.of()),
  UPGRADE_COST(
      "Upgrade cost",
      Unit.MONEY,
      new Range(0, 1e15, Double.NaN),
      "What an upgraded cell costs more in a year, capital included.",
      List.of()),
  TRAFFIC_GROWTH(
      "Traffic growth",
      Unit.SHARE,
      new Range(0, 10, 0.2),
      "How much traffic grows in a year. It tells when a cell's upgrade is due.",
      List.of());

  public static final List<Parameter> ECONOMICS =
      List.of(SATISFACTION_VALUE, UPGRADE_COST, TRAFFIC_GROWTH);
  public static final List<Parameter> BEHAVIOUR =
      Stream.of(values()).filter(parameter -> !ECONOMICS.contains(parameter)).toList();

  /** The values allowed, and the default: NaN for an amount, which Offpeak never makes up. */
  public record Range(double least, double most, double usual) {
    public boolean hasDefault() {
      return !Double.isNaN(usual);
    }
  }

  private final String label;
  private final Unit unit;
  private final Range range;
  private final String help;

  private final List<Double> tried;

  Parameter(String label, Unit unit, Range range, String help, List<Double> tried) {
    this.label = label;
    this.unit = unit;
    this.range = range;
    this.help = help;
    this.tried = tried;
  }

  public static List<String> keys(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::key).toList();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** The label inside a sentence. */
  public String words() {
    return label.toLowerCase(Locale.ROOT);
  }

  public Unit unit() {
    return unit;
  }

  /** The currency for an amount, and else nothing. */
  public String unitIn(String currency) {
    return unit == Unit.MONEY ? currency : "";
  }

  public Range range() {
    return range;
  }

  public String help() {
    return help;
  }

  /** The values that a study tries unless it is given others, ascending. */
  public List<Double> tried() {
    return tried;
  }

  /** Its value in the map, or else its default. */
  public double in(Map<Parameter, Double> values) {
    return values.getOrDefault(this, range.usual);
  }

  /**
   * The values that files and fingerprints hold, in this list's order. Those after the first three
   * are left out at their defaults, which keeps older files and fingerprints valid.
   */
  public static Map<Parameter, Double> stated(Map<Parameter, Double> values) {
    Map<Parameter, Double> stated = new EnumMap<>(Parameter.class);
    stated.putAll(values);
    stated
        .entrySet()
        .removeIf(it -> it.getKey().isOptional() && it.getValue() == it.getKey().range.usual);
    return stated;
  }

  public boolean isOptional() {
    return compareTo(PARTICIPATION) > 0;
  }

  /** A value as people read it, such as {@code 0.3} or {@code 80%}. */
  public String show(double value) {
    return unit == Unit.SHARE ? Wording.percent(value) : Wording.plain(value);
  }

  /** The same, with the currency after an amount. */
  public String show(double value, String currency) {
    return (show(value) + " " + unitIn(currency)).strip();
  }

  void check(double value) {
    Checks.within(
        value,
        range.least,
        range.most,
        (ECONOMICS.contains(this) ? "economics: " : "behaviour: ") + key());
  }
}
