package offpeak.model;

import java.util.EnumMap;
import java.util.Map;

/** How real people differ from their description on a simulated day: see {@link Parameter}. */
public record Behaviour(
    double preferenceNoise,
    double sensitivitySpread,
    double participation,
    double elasticity,
    double responseExponent) {
  /** The share of the list price that counts in full, whatever the exponent. */
  private static final double FULLY_FELT = 0.2;

  /** Assumed, not measured. */
  public static final Behaviour DEFAULT = of(Map.of());

  /** Everyone is exactly as described. */
  public static final Behaviour EXACT = new Behaviour(0, 0, 1);

  public Behaviour {
    Parameter.PREFERENCE_NOISE.check(preferenceNoise);
    Parameter.SENSITIVITY_SPREAD.check(sensitivitySpread);
    Parameter.PARTICIPATION.check(participation);
    Parameter.ELASTICITY.check(elasticity);
    Parameter.RESPONSE_EXPONENT.check(responseExponent);
  }

  /** Discounts count in full, and bring no new requests. */
  public Behaviour(double preferenceNoise, double sensitivitySpread, double participation) {
    this(preferenceNoise, sensitivitySpread, participation, 0, 1);
  }

  /** What is left out has its default. */
  public static Behaviour of(Map<Parameter, Double> values) {
    return new Behaviour(
        Parameter.PREFERENCE_NOISE.in(values),
        Parameter.SENSITIVITY_SPREAD.in(values),
        Parameter.PARTICIPATION.in(values),
        Parameter.ELASTICITY.in(values),
        Parameter.RESPONSE_EXPONENT.in(values));
  }

  public Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.PREFERENCE_NOISE, preferenceNoise);
    values.put(Parameter.SENSITIVITY_SPREAD, sensitivitySpread);
    values.put(Parameter.PARTICIPATION, participation);
    values.put(Parameter.ELASTICITY, elasticity);
    values.put(Parameter.RESPONSE_EXPONENT, responseExponent);
    return values;
  }

  /** What a discount on a price counts as in people's choice, in the same unit. */
  public double felt(double discount, double price) {
    return discount == 0 || responseExponent == 1
        ? discount
        : discount * StrictMath.pow(discount / price / FULLY_FELT, responseExponent - 1);
  }

  /** The discount that is {@link #felt} as this much; infinite if none is. */
  public double feltAs(double felt, double price) {
    return felt <= 0 || responseExponent == 1
        ? felt
        : FULLY_FELT * price * StrictMath.pow(felt / price / FULLY_FELT, 1 / responseExponent);
  }

  public double get(Parameter parameter) {
    return parameter.in(values());
  }

  public Behaviour with(Map<Parameter, Double> changes) {
    Map<Parameter, Double> values = values();
    values.putAll(changes);
    return of(values);
  }
}
