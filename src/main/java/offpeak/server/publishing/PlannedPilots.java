package offpeak.server.publishing;

import java.util.Optional;
import offpeak.server.run.Run;

/** Knows the runs that were made for a pilot. Such a run is always proposed with its cells. */
public interface PlannedPilots {
  /** A pilot's cells, and the number of days on which its discounts are to run. */
  record Planned(PilotCells cells, int length) {}

  Optional<Planned> of(Run run);
}
