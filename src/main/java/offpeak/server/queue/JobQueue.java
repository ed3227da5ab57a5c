package offpeak.server.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.interceptor.Interceptor;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import offpeak.server.database.Database;
import offpeak.server.database.ReservedConnection;
import offpeak.server.run.Attempts;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The db-scheduler queue of all long work. A job has one entry, saved with it, and handed out again
 * and again, in the order of {@link TeamTurns}, until the job has ended.
 */
@ApplicationScoped
public class JobQueue {
  private static final Duration POLLING = Duration.ofSeconds(1);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration STOPPING = Duration.ofSeconds(10);
  private static final int MISSED_HEARTBEATS = 5;

  /** The scheduler's own insert would know neither the team nor the caller's transaction. */
  private static final String ADD =
      """
      insert into scheduled_tasks (task_name, task_instance, team_id, execution_time, picked, version)
      values (?, ?, ?, ?, false, 1) on conflict do nothing
      """;

  record Added() {}

  private final Database database;
  private final List<JobKind> kinds;
  private final Event<Added> added;
  private final int threads;
  private final TeamTurns turns;
  private final Scheduler scheduler;

  JobQueue(
      Database database,
      ReservedConnection reserved,
      @All List<JobKind> kinds,
      Event<Added> added,
      @ConfigProperty(name = "offpeak.workers") int threads) {
    this.database = database;
    this.kinds = kinds;
    this.added = added;
    this.threads = threads;
    this.turns = new TeamTurns(reserved);
    this.scheduler =
        Scheduler.create(reserved.dataSource(), kinds.stream().<Task<?>>map(this::task).toList())
            .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
            .jdbcCustomization(turns)
            .threads(Math.max(1, threads))
            .pollingInterval(POLLING)
            // Takes no more than it has free threads for, and so leaves the rest to other workers.
            // The lower limit, rounded down to one thread less, makes it ask whenever one is free.
            .pollUsingLockAndFetch(0.99, 1)
            .heartbeatInterval(Attempts.SILENCE.dividedBy(MISSED_HEARTBEATS))
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .shutdownMaxWait(STOPPING)
            .build();
  }

  /** Joins the caller's transaction. The jobs of one transaction are a batch, as a study's are. */
  public void add(JobKind kind, long id, long teamId) {
    database.execute(ADD, kind.name(), Long.toString(id), teamId, Timestamp.from(Instant.now()));
    added.fire(new Added());
  }

  private Task<Void> task(JobKind kind) {
    return Tasks.custom(kind.name(), Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
        .onDeadExecutionRevive()
        .execute((entry, context) -> execute(kind, Long.parseLong(entry.getId())));
  }

  private CompletionHandler<Void> execute(JobKind kind, long id) {
    // A cancelled job costs its team no turn.
    if (!kind.hasEnded(id)) {
      turns.take(kind, id);
      kind.advance(id);
    }
    if (kind.hasEnded(id)) {
      return new CompletionHandler.OnCompleteRemove<>();
    }
    return (done, operations) -> operations.reschedule(done, Instant.now().plus(RETRY));
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Added job) {
    scheduler.triggerCheckForDueExecutions();
  }

  void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
    if (threads > 0) {
      scheduler.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    kinds.forEach(JobKind::stop);
    if (threads > 0) {
      scheduler.stop();
    }
  }
}
