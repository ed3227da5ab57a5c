package offpeak.server.pilot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import offpeak.pilot.PilotRequest;
import offpeak.server.queue.DemoCity;
import offpeak.server.queue.JobQueue;

/** Puts pilots' jobs into the queue, in the caller's transaction. */
@ApplicationScoped
class PilotQueue {
  private static final PilotRequest DEMO = new PilotRequest(20, List.of(), List.of(), 20);

  private final JobQueue queue;
  private final PilotWorker worker;

  PilotQueue(JobQueue queue, PilotWorker worker) {
    this.queue = queue;
    this.worker = worker;
  }

  void add(PilotJob job) {
    job.persist();
    queue.add(worker, job.id, job.pilot.teamId);
  }

  /** The job waits for the demo's run, so the first start is no slower for it. */
  void addDemo(@Observes DemoCity.Added demo) {
    StoredPilot pilot = StoredPilot.of(demo.run(), demo.run().createdBy);
    pilot.simulated = true;
    pilot.persist();
    add(PilotJob.of(pilot, PilotJob.Step.DEMO).asking(DEMO));
  }
}
