package offpeak.server.pilot;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import offpeak.model.Limits;
import offpeak.server.database.Database;
import offpeak.server.database.ReservedConnection;
import offpeak.server.queue.Heartbeat;
import offpeak.server.queue.JobKind;
import offpeak.server.queue.Worker;
import offpeak.server.run.Attempts;
import offpeak.server.run.Run;
import offpeak.work.Work;

/** Takes pilots' jobs from the queue, and carries their progress, failure and cancellation. */
@Singleton
public class PilotWorker implements JobKind {
  private static final String OPEN = " where id = ? and status in ('QUEUED', 'RUNNING')";
  private static final String HELD = " where id = ? and status = 'RUNNING' and attempt = ?";

  /** The reserved connection must wait for no lock, so a beat may be left out. */
  private static final String BEAT =
      "with beat as (update pilot_job set phase = ?, progress = ? where id = (select id from pilot_job"
          + HELD
          + " for no key update skip locked)) select id from pilot_job"
          + HELD;

  private final Database database;
  private final ReservedConnection reserved;
  private final Worker worker;
  private final PilotSteps steps;
  private volatile boolean stopping;

  PilotWorker(Database database, ReservedConnection reserved, Worker worker, PilotSteps steps) {
    this.database = database;
    this.reserved = reserved;
    this.worker = worker;
    this.steps = steps;
  }

  @Override
  public String name() {
    return "pilot";
  }

  @Override
  public boolean hasEnded(long id) {
    return database.list("select id from pilot_job" + OPEN, row -> true, id).isEmpty();
  }

  @Override
  public void stop() {
    stopping = true;
  }

  @Override
  public void advance(long id) {
    PilotSteps.Task task = steps.open(id);
    if (task == null || !task.job().pilot.run.status.ended()) {
      return;
    }
    if (task.job().tries >= Attempts.MOST_TRIES) {
      String reason = "the process died in each try; most likely the machine ran out of memory";
      database.execute("update pilot_job set status = 'FAILED', failure = ?" + OPEN, reason, id);
      return;
    }
    worker.withRoom(task.heapBytes(), () -> !stopping && !hasEnded(id), () -> attempt(task, id));
  }

  /** A job that is handed out while it is running has lost its worker. */
  private void attempt(PilotSteps.Task task, long id) {
    UUID token = UUID.randomUUID();
    String begin = "update pilot_job set status = 'RUNNING', attempt = ?, tries = tries + 1";
    if (database.execute(begin + OPEN, token, id) == 0) {
      return;
    }
    Heartbeat.Report report =
        (phase, progress, best) ->
            !reserved.list(BEAT, row -> true, phase, progress, id, token, id, token).isEmpty();
    try (Heartbeat heartbeat = Heartbeat.start("pilot-" + id, report, () -> stopping)) {
      Limits.requireHeap(task.heapBytes() + Run.SERVER_BYTES, "this pilot");
      Consumer<StoredPilot> outcome = steps.compute(task, Work.watchedBy(heartbeat));
      QuarkusTransaction.joiningExisting().run(() -> save(task.job(), token, outcome));
    } catch (RuntimeException | Error e) {
      if (e instanceof CancellationException || Database.isAway(e)) {
        database.execute(
            "update pilot_job set status = 'QUEUED', phase = null, progress = 0, tries = tries - 1"
                + HELD,
            id,
            token);
      } else {
        database.execute(
            "update pilot_job set status = 'FAILED', phase = null, failure = ?" + HELD,
            Worker.reason("Pilot job " + id, e),
            id,
            token);
      }
    }
  }

  /** The pilot is locked before its job, as its deletion does. */
  private void save(PilotJob job, UUID token, Consumer<StoredPilot> outcome) {
    StoredPilot pilot = StoredPilot.findById(job.pilot.id, LockModeType.PESSIMISTIC_WRITE);
    String end = "update pilot_job set status = 'SUCCEEDED', phase = null, progress = 1";
    if (pilot != null && database.execute(end + HELD, job.id, token) > 0) {
      outcome.accept(pilot);
    }
  }
}
