package offpeak.server.pilot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import offpeak.pilot.PilotRequest;
import offpeak.server.publishing.PilotCells;
import offpeak.server.publishing.PlannedPilots;
import offpeak.server.run.Run;

/** Tells publishing which runs are pilots, so that no proposal of one forgets its controls. */
@ApplicationScoped
class PilotRuns implements PlannedPilots {
  @Override
  @Transactional
  public Optional<Planned> of(Run run) {
    return StoredPilot.owning(run)
        .map(StoredPilot::requirePlan)
        .map(
            plan ->
                new Planned(
                    new PilotCells(plan.treated(), plan.control()),
                    plan.outlook() == null ? PilotRequest.USUAL_LENGTH : plan.outlook().length()));
  }
}
