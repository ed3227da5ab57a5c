package offpeak.server.run;

/** The event that a new run fires inside its transaction, so that the two are saved together. */
public record RunQueued(long runId, long teamId) {}
