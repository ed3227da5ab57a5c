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
 */
public record Result(
    Settings settings,
    Schedule schedule,
    Score baseline,
    @Nullable Plan plan,
    @Nullable Simulated simulated,
    double solveSeconds) {}
