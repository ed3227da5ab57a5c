package offpeak.server.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.server.database.Database;
import offpeak.server.database.ReservedConnection;
import offpeak.server.scenario.Revisions;
import offpeak.solver.Solver;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A worker's side of a run. Each attempt has a token, and every write asks that the run is still
 * running under that token. So a worker that was given up for dead, or whose run was cancelled, can
 * change nothing, and a run gets at most one result however often the queue hands it out.
 */
@ApplicationScoped
public class Attempts {
  public static final int MOST_TRIES = 3;

  /** A worker that has been silent for this long is taken for dead. */
  public static final Duration SILENCE = Duration.ofSeconds(15);

  private static final double LOADING_SHARE = 0.05;
  private static final String HELD = " where id = ? and status = 'RUNNING' and attempt = ?";

  /** The session of a machine that lost power may still have its run's row locked. */
  private static final String ABANDONED =
      " where id in (select id from run where status = 'RUNNING'"
          + " and heard_at < now() - ? * interval '1 second' for no key update skip locked)";

  /** While a run's row is locked a beat is left out; nor is the run then taken for abandoned. */
  private static final String BEAT =
      "with beat as (update run set heard_at = now(), phase = ?, progress = ?, best = ?"
          + " where id = (select id from run"
          + HELD
          + " for no key update skip locked))"
          + " select id from run"
          + HELD;

  private static final String BACK_TO_QUEUE =
      "update run set status = 'QUEUED', progress = 0, phase = null, best = null";
  private static final String FAIL =
      "update run set status = 'FAILED', phase = null, finished_at = now(), failure = ?";

  /** One worker's hold on a run. */
  public record Attempt(Run run, UUID token) {}

  private final Database database;
  private final ReservedConnection reserved;
  private final Revisions revisions;
  private final Results results;

  Attempts(Database database, ReservedConnection reserved, Revisions revisions, Results results) {
    this.database = database;
    this.reserved = reserved;
    this.revisions = revisions;
    this.results = results;
  }

  /** The run, unless it has ended or was deleted. */
  @Transactional
  public Optional<Run> pending(long runId) {
    return Run.<Run>findByIdOptional(runId).filter(run -> !run.status.ended());
  }

  /** Takes a run, if it is still queued. */
  public Optional<Attempt> begin(Run run) {
    Attempt attempt = new Attempt(run, UUID.randomUUID());
    String sql =
        """
        update run set status = 'RUNNING', attempt = ?, tries = tries + 1, phase = 'Starting',
          started_at = now(), heard_at = now()
        where id = ? and status = 'QUEUED'
        """;
    return Optional.of(attempt).filter(it -> database.execute(sql, it.token, run.id) > 0);
  }

  /** Does the run's work. It holds no transaction, and a connection only while it loads. */
  public Result compute(Run run, Work work) {
    Scenario scenario =
        revisions.load(run.revision, work.phase("Loading the scenario", 0, LOADING_SHARE));
    Work rest = work.phase("Starting", LOADING_SHARE, 1);
    if (run.kind == RunKind.SOLVE) {
      return Solver.solve(scenario, run.requestedSettings(), rest);
    }
    return Solver.judge(
        scenario.withNetwork(results.network(run)),
        results.givenSchedule(run),
        run.requestedSettings(),
        rest);
  }

  /** Says that the worker is alive and how far it is. Returns whether it still holds the run. */
  public boolean report(Attempt attempt, String phase, double progress, @Nullable Double best) {
    long id = attempt.run.id;
    return !reserved
        .list(BEAT, row -> true, phase, progress, best, id, attempt.token, id, attempt.token)
        .isEmpty();
  }

  /**
   * Saves the whole result and the new status together. Until the end the run is only kept from
   * being deleted, so that a cancellation never waits for the layers.
   *
   * @throws CancellationException if the attempt no longer holds the run; nothing is saved
   */
  @Transactional
  public void succeed(Attempt attempt, Result result) {
    String keep = "select id from run" + HELD + " for key share";
    if (database.list(keep, row -> true, attempt.run.id, attempt.token).isEmpty()) {
      throw taken();
    }
    SummaryColumns summary = SummaryColumns.of(result, revisions.network(attempt.run.revision));
    results.writeLayers(attempt.run, result);
    Run run = Run.findById(attempt.run.id, LockModeType.PESSIMISTIC_WRITE);
    if (run == null || run.status != RunStatus.RUNNING || !attempt.token.equals(run.attempt)) {
      throw taken();
    }
    run.status = RunStatus.SUCCEEDED;
    run.progress = 1;
    run.phase = null;
    run.finishedAt = Instant.now();
    run.result = summary;
  }

  private static CancellationException taken() {
    return new CancellationException("the run was taken from this worker");
  }

  public void fail(Attempt attempt, String reason) {
    database.execute(FAIL + HELD, reason, attempt.run.id, attempt.token);
  }

  /** Puts a run back for a reason that is not its fault, so the try does not count. */
  public void giveBack(Attempt attempt) {
    database.execute(BACK_TO_QUEUE + ", tries = tries - 1" + HELD, attempt.run.id, attempt.token);
  }

  /** Puts back the runs of dead workers, and fails those that have had their tries. */
  public void recoverAbandoned() {
    String reason =
        ("the process that was solving it died in each of %s tries; most likely the machine ran out"
                + " of memory, or the process was killed")
            .formatted(MOST_TRIES);
    long silence = SILENCE.toSeconds();
    reserved.execute(FAIL + ABANDONED + " and tries >= ?", reason, silence, MOST_TRIES);
    reserved.execute(BACK_TO_QUEUE + ABANDONED + " and tries < ?", silence, MOST_TRIES);
  }
}
