package offpeak.model;

import java.util.Map;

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

  public Report {
    further = Map.copyOf(further);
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

  /** The mean of what the ladder methods maximise, less the same without discounts. */
  public double relief(double overloadPenalty) {
    return gain.mean() + overloadPenalty * (without.overload().mean() - with.overload().mean());
  }
}
