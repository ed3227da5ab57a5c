package offpeak.server.run.page;

import java.util.Objects;
import offpeak.model.Aim;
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
    // The page words the best so far as relief, which a search for profit does not report.
    boolean relief = run.requestedSettings().aim() == Aim.RELIEF;
    return new Progress(run.id, phase, run.progress, relief ? run.best : null);
  }
}
