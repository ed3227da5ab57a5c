package offpeak.pilot;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import offpeak.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What a pilot or a published schedule was seen to do. An effect of 0.05 is 5% more load, and a
 * load is users on a mean day. {@link PilotWords} puts it in words.
 *
 * @param controlled false if the comparison is only before and after
 * @param effects by the key of each {@link Scope} that has any load
 * @param predicted the same effects on simulated days, under the scenario's behaviour
 * @param behaviour by the key of each fitted parameter; none without controls
 * @param drift the effect on the whole day among the earlier dates alone, which should be none
 * @param limits what the fit cannot tell apart
 * @param warnings what was missing or odd, and what was done about it
 */
public record Measurement(
    boolean controlled,
    Map<String, Estimate> effects,
    Map<String, Double> predicted,
    Map<String, Estimate> behaviour,
    @Nullable Estimate drift,
    List<String> limits,
    List<String> warnings,
    List<InSlot> slots,
    List<OnDate> dates,
    List<InCell> cells) {
  public static final List<Parameter> FITTED =
      List.of(Parameter.PARTICIPATION, Parameter.ELASTICITY);

  /** Wider ranges leave most plausible values open. */
  private static final double WIDEST_PARTICIPATION = 0.6;

  private static final double WIDEST_ELASTICITY = 2;

  /**
   * The treated cells' load in one slot.
   *
   * @param controlsBefore the controls' earlier load, scaled to the treated cells' total
   * @param implied what the load would have been without discounts
   */
  public record InSlot(
      double before, double controlsBefore, double seen, double implied, double predicted) {}

  /** The treated cells' load on one date: in their discounted slots, and in all. */
  public record OnDate(
      LocalDate date,
      boolean during,
      double seen,
      double implied,
      double seenAllDay,
      double impliedAllDay) {}

  /** Promised against seen in one treated cell: in its busy hour, and in its discounted slots. */
  public record InCell(String cell, int capacity, Outcome busyHour, Outcome discounted) {}

  /** A load as it would have been without discounts, as it was promised, and as it was seen. */
  public record Outcome(double implied, double promised, double seen) {}

  public @Nullable Estimate effect(Scope scope) {
    return effects.get(scope.key());
  }

  /** The fitted parameters whose ranges are narrow enough to plan with. */
  public Map<Parameter, Estimate> told() {
    Map<Parameter, Estimate> told = new EnumMap<>(Parameter.class);
    for (Parameter parameter : FITTED) {
      Estimate fitted = behaviour.get(parameter.key());
      double widest =
          parameter == Parameter.PARTICIPATION ? WIDEST_PARTICIPATION : WIDEST_ELASTICITY;
      if (fitted != null && fitted.high() - fitted.low() <= widest) {
        told.put(parameter, fitted);
      }
    }
    return told;
  }
}
