package offpeak.server.run;

import org.jspecify.annotations.Nullable;

/**
 * Which runs to list: a team's, perhaps only those of one scenario or with one status.
 *
 * @param text what the run's name or note, or its scenario's name, must hold; may be empty
 */
public record RunFilter(
    long teamId, @Nullable Long scenarioId, @Nullable RunStatus status, String text) {

  public RunFilter(long teamId, @Nullable Long scenarioId, @Nullable RunStatus status) {
    this(teamId, scenarioId, status, "");
  }
}
