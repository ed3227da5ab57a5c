package offpeak.server.run;

import org.jspecify.annotations.Nullable;

/** Which runs to list: a team's, perhaps only those of one scenario or with one status. */
public record RunFilter(long teamId, @Nullable Long scenarioId, @Nullable RunStatus status) {}
