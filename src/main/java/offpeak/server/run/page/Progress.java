package offpeak.server.run.page;

import java.util.Objects;
import offpeak.server.run.Run;
import offpeak.server.run.RunStatus;
import org.jspecify.annotations.Nullable;

/** How far a run that has not ended has come. */
public record Progress(long runId, String phase, double fraction, @Nullable Double best) {

  static Progress of(Run run) {
    String phase =
        run.status == RunStatus.QUEUED
            ? "Waiting for a free worker"
            : Objects.requireNonNullElse(run.phase, "Starting");
    return new Progress(run.id, phase, run.progress, run.best);
  }
}
