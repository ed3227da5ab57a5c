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
 */
public record Result(
    Settings settings,
    Schedule schedule,
    Score baseline,
    @Nullable Plan plan,
    @Nullable Simulated simulated,
    double solveSeconds,
    @Nullable Backtest backtest) {

  public Result(
      Settings settings,
      Schedule schedule,
      Score baseline,
      @Nullable Plan plan,
      @Nullable Simulated simulated,
      double solveSeconds) {
    this(settings, schedule, baseline, plan, simulated, solveSeconds, null);
  }
}
