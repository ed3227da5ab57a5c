package offpeak.server.run;

import offpeak.model.Behaviour;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A schedule to be simulated.
 *
 * @param schedule laid out for the network of the revision that it is judged on
 * @param settings the days and the seed; the rest only tells how the schedule was made
 * @param behaviour what to play instead of the revision's own
 * @param source the run that made the schedule, unless a person did
 */
public record Judging(
    Schedule schedule, Settings settings, @Nullable Behaviour behaviour, @Nullable Run source) {}
