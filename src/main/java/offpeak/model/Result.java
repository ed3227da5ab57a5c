package offpeak.model;

import org.jspecify.annotations.Nullable;

/**
 * A schedule and what is known of it.
 *
 * @param settings the {@link Settings#effective effective} settings
 * @param baseline the response of customers, exactly as described, to no discounts
 * @param plan only from the methods that {@link Method#plans plan}
 * @param simulated absent if no days were asked for
 * @param solveSeconds from the scenario in memory to the schedule
 * @param backtest only from a method with a ladder, on two or more dates
 * @param pilot only if the schedule is that of a pilot
 */
public record Result(
    Settings settings,
    Schedule schedule,
    Score baseline,
    @Nullable Plan plan,
    @Nullable Simulated simulated,
    double solveSeconds,
    @Nullable Backtest backtest,
    @Nullable Pilot pilot) {
  public Result(
      Settings settings,
      Schedule schedule,
      Score baseline,
      @Nullable Plan plan,
      @Nullable Simulated simulated,
      double solveSeconds,
      @Nullable Backtest backtest) {
    this(settings, schedule, baseline, plan, simulated, solveSeconds, backtest, null);
  }

  public Result(
      Settings settings,
      Schedule schedule,
      Score baseline,
      @Nullable Plan plan,
      @Nullable Simulated simulated,
      double solveSeconds) {
    this(settings, schedule, baseline, plan, simulated, solveSeconds, null);
  }

  public Result withPilot(@Nullable Pilot other) {
    return new Result(settings, schedule, baseline, plan, simulated, solveSeconds, backtest, other);
  }
}
