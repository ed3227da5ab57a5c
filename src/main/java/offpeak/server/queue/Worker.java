package offpeak.server.queue;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Result;
import offpeak.server.database.Database;
import offpeak.server.run.Attempts;
import offpeak.server.run.Attempts.Attempt;
import offpeak.server.run.Run;
import offpeak.server.run.RunQueued;
import offpeak.server.run.RunStatus;
import offpeak.work.Work;
import org.jboss.logging.Logger;

/** Solves the runs that the queue hands to this process. */
@Singleton
public class Worker implements JobKind {
  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final Duration RETRY = Duration.ofSeconds(1);

  private enum Ending {
    SUCCEEDED,
    FAILED,
    INTERRUPTED
  }

  private final Attempts attempts;
  private final MeterRegistry metrics;
  private final HeapBudget heap;
  private final AtomicInteger busy = new AtomicInteger();
  private volatile boolean stopping;

  Worker(Attempts attempts, HeapBudget heap, MeterRegistry metrics) {
    this.heap = heap;
    this.attempts = attempts;
    this.metrics = metrics;
    Gauge.builder("offpeak.workers.busy", busy::get)
        .description("The runs that this process is solving")
        .register(metrics);
    Gauge.builder("offpeak.heap.reserved", heap::reservedBytes)
        .description("The heap set aside for those runs")
        .baseUnit("bytes")
        .register(metrics);
  }

  void enqueue(@Observes RunQueued run, JobQueue queue) {
    queue.add(this, run.runId(), run.teamId());
  }

  @Override
  public String name() {
    return "run";
  }

  @Override
  public boolean hasEnded(long runId) {
    return attempts.pending(runId).isEmpty();
  }

  /** Solves a run if it is queued. Who may write to it is settled by {@link Attempts}. */
  @Override
  public void advance(long runId) {
    Optional<Run> pending = attempts.pending(runId);
    if (isWaiting(pending)) {
      solveWhenThereIsRoom(pending.orElseThrow());
    }
  }

  /** Makes the running solves give their runs back to the queue. */
  @Override
  public void stop() {
    stopping = true;
  }

  private boolean isWaiting(Optional<Run> run) {
    return !stopping && run.filter(it -> it.status == RunStatus.QUEUED).isPresent();
  }

  private void solveWhenThereIsRoom(Run run) {
    // A last try runs alone, so that a run does not fail for the crashes of its neighbour.
    long bytes = run.tries + 1 >= Attempts.MOST_TRIES ? Long.MAX_VALUE : run.heapBytes();
    withRoom(
        bytes,
        () -> isWaiting(attempts.pending(run.id)),
        () -> attempts.begin(run).ifPresent(this::solveMeasured));
  }

  /** Does a job once the heap has room for it beside the runs, unless it is no longer wanted. */
  public void withRoom(long bytes, BooleanSupplier wanted, Runnable job) {
    try {
      if (heap.reserve(bytes, wanted)) {
        try {
          job.run();
        } finally {
          heap.release(bytes);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void solveMeasured(Attempt attempt) {
    Run run = attempt.run();
    Instant started = Instant.now();
    Timer.builder("offpeak.run.wait")
        .description("From a run's creation to the start of a try")
        .register(metrics)
        .record(Duration.between(run.createdAt, started));
    busy.incrementAndGet();
    Heartbeat.Report report =
        (phase, progress, best) -> attempts.report(attempt, phase, progress, best);
    try (Heartbeat heartbeat = Heartbeat.start("run-" + run.id, report, () -> stopping)) {
      Ending ending = solve(attempt, heartbeat);
      Timer.builder("offpeak.run.duration")
          .description("One try of a run: loading, solving, simulating and saving")
          .tags("method", run.method.id(), "outcome", ending.name().toLowerCase(Locale.ROOT))
          .register(metrics)
          .record(Duration.between(started, Instant.now()));
    } finally {
      busy.decrementAndGet();
    }
  }

  private Ending solve(Attempt attempt, Heartbeat heartbeat) {
    try {
      Limits.requireHeap(attempt.run().heapBytes() + Run.SERVER_BYTES, "this run");
      Result result = attempts.compute(attempt.run(), Work.watchedBy(heartbeat));
      heartbeat.progressed("Saving the result", 1);
      onceDatabaseAnswers(() -> attempts.succeed(attempt, result));
      return Ending.SUCCEEDED;
    } catch (RuntimeException | Error e) {
      if (e instanceof CancellationException || Database.isAway(e)) {
        onceDatabaseAnswers(() -> attempts.giveBack(attempt));
        return Ending.INTERRUPTED;
      }
      String reason = reason("Run " + attempt.run().id, e);
      onceDatabaseAnswers(() -> attempts.fail(attempt, reason));
      return Ending.FAILED;
    }
  }

  /** An outage should not cost a finished solve. */
  private void onceDatabaseAnswers(Runnable write) {
    while (true) {
      try {
        write.run();
        return;
      } catch (RuntimeException e) {
        if (stopping || !Database.isAway(e)) {
          throw e;
        }
        LockSupport.parkNanos(RETRY.toNanos());
      }
    }
  }

  /** Why a job failed, in words for its user. What is Offpeak's own fault is logged too. */
  public static String reason(String job, Throwable failure) {
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    LOG.errorf(failure, "%s failed", job);
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "the heap of %s MB ran out; start Offpeak with more, such as OFFPEAK_JAVA_OPTS=-Xmx%sm"
          .formatted(megabytes, 2 * megabytes);
    }
    return "Offpeak itself failed (%s); the worker's log has the details"
        .formatted(failure.getClass().getSimpleName());
  }
}
