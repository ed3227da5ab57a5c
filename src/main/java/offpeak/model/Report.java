package offpeak.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a schedule over simulated days, each day played without and with its discounts.
 *
 * @param behaviour the behaviour that was played
 * @param further the other {@link Figure figures}; a stored report lacks those newer than it
 */
public record Report(
    int days,
    Behaviour behaviour,
    Service without,
    Service with,
    Spread gain,
    Spread spend,
    Spread spendShare,
    Spread movedInTime,
    Spread movedToAnotherCell,
    Map<Figure, Spread> further) {

  private static final double ROUNDING = 1e-9;

  public Report {
    further = further.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(further));
  }

  public Report(
      int days,
      Behaviour behaviour,
      Service without,
      Service with,
      Spread gain,
      Spread spend,
      Spread spendShare,
      Spread movedInTime,
      Spread movedToAnotherCell) {
    this(
        days,
        behaviour,
        without,
        with,
        gain,
        spend,
        spendShare,
        movedInTime,
        movedToAnotherCell,
        Map.of());
  }

  /** Spend less new revenue. A report that lacks that figure had no new requests. */
  public Spread netCost() {
    return further.getOrDefault(Figure.NET_COST, spend);
  }

  /**
   * The value of relief from which the discounts pay: mean net cost over mean relief. It is
   * negative if new revenue alone pays for them, and null without any relief.
   */
  public @Nullable Double breakEvenValue(double overloadPenalty) {
    return netCostPer(relief(overloadPenalty));
  }

  /** The mean net cost for each user taken off overload; null unless overload falls. */
  public @Nullable Double costPerUserRelieved() {
    return netCostPer(without.overload().mean() - with.overload().mean());
  }

  /** Mean net cost over an effect; null unless that is above 0. */
  public @Nullable Double netCostPer(double effect) {
    return effect > ROUNDING ? netCost().mean() / effect : null;
  }

  /** The same with another value for one of the {@link #further} figures. */
  public Report withFurther(Figure figure, Spread value) {
    Map<Figure, Spread> changed = new HashMap<>(further);
    changed.put(figure, value);
    return new Report(
        days,
        behaviour,
        without,
        with,
        gain,
        spend,
        spendShare,
        movedInTime,
        movedToAnotherCell,
        changed);
  }

  /** The mean of what the ladder methods maximise, less the same without discounts. */
  public double relief(double overloadPenalty) {
    return gain.mean() + overloadPenalty * (without.overload().mean() - with.overload().mean());
  }
}
