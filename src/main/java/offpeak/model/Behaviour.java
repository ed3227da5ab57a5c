package offpeak.model;

import java.util.EnumMap;
import java.util.Map;

/** How real people differ from their description on a simulated day: see {@link Parameter}. */
public record Behaviour(double preferenceNoise, double sensitivitySpread, double participation) {
  /** Assumed, not measured. */
  public static final Behaviour DEFAULT = of(Map.of());

  /** Everyone is exactly as described. */
  public static final Behaviour EXACT = new Behaviour(0, 0, 1);

  public Behaviour {
    Parameter.PREFERENCE_NOISE.check(preferenceNoise);
    Parameter.SENSITIVITY_SPREAD.check(sensitivitySpread);
    Parameter.PARTICIPATION.check(participation);
  }

  /** What is left out has its default. */
  public static Behaviour of(Map<Parameter, Double> values) {
    return new Behaviour(
        Parameter.PREFERENCE_NOISE.in(values),
        Parameter.SENSITIVITY_SPREAD.in(values),
        Parameter.PARTICIPATION.in(values));
  }

  public Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.PREFERENCE_NOISE, preferenceNoise);
    values.put(Parameter.SENSITIVITY_SPREAD, sensitivitySpread);
    values.put(Parameter.PARTICIPATION, participation);
    return values;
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
