package offpeak.model;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What relief and capacity are worth to the operator: see {@link Parameter}. The amounts are in the
 * scenario's currency, and are null until someone gives them.
 */
public record Economics(
    @Nullable Double satisfactionValue, @Nullable Double upgradeCost, double trafficGrowth) {
  public static final Economics UNKNOWN = of(Map.of());

  public Economics {
    if (satisfactionValue != null) {
      Parameter.SATISFACTION_VALUE.check(satisfactionValue);
    }
    if (upgradeCost != null) {
      Parameter.UPGRADE_COST.check(upgradeCost);
    }
    Parameter.TRAFFIC_GROWTH.check(trafficGrowth);
  }

  public static Economics of(Map<Parameter, Double> values) {
    return new Economics(
        values.get(Parameter.SATISFACTION_VALUE),
        values.get(Parameter.UPGRADE_COST),
        Parameter.TRAFFIC_GROWTH.in(values));
  }

  /** The value of relief, without which there is no profit to aim at. */
  public double requireSatisfactionValue() {
    if (satisfactionValue == null) {
      throw new BadInputException(
              "the aim profit needs the value of relief: set satisfaction_value in the scenario's"
                  + " economics, or aim at relief to see the value at which discounts break even")
          .about("aim");
    }
    return satisfactionValue;
  }

  /** An amount that was not given has no entry. */
  public Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.compute(Parameter.SATISFACTION_VALUE, (key, none) -> satisfactionValue);
    values.compute(Parameter.UPGRADE_COST, (key, none) -> upgradeCost);
    values.put(Parameter.TRAFFIC_GROWTH, trafficGrowth);
    return values;
  }
}
