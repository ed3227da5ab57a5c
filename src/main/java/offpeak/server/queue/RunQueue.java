package offpeak.server.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import offpeak.server.run.Attempts;
import offpeak.server.run.RunQueued;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The db-scheduler queue. A run has one entry, saved with it, and handed out again and again until
 * the run has ended. Who may write to the run is settled by {@link Attempts}, not here.
 */
@Singleton
public class RunQueue {
  private static final Duration POLLING = Duration.ofSeconds(1);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration STOPPING = Duration.ofSeconds(10);
  private static final int MISSED_HEARTBEATS = 5;

  private final Worker worker;
  private final int threads;
  private final Task<Void> task;
  private final Scheduler scheduler;

  RunQueue(DataSource pool, Worker worker, @ConfigProperty(name = "offpeak.workers") int threads) {
    this.worker = worker;
    this.threads = threads;
    this.task =
        Tasks.custom("run", Void.class)
            .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
            .onDeadExecutionRevive()
            .execute(this::execute);
    this.scheduler =
        Scheduler.create(pool, task)
            .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
            .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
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

  private CompletionHandler<Void> execute(TaskInstance<Void> entry, ExecutionContext context) {
    if (worker.advance(Long.parseLong(entry.getId()))) {
      return new CompletionHandler.OnCompleteRemove<>();
    }
    return (done, operations) -> operations.reschedule(done, Instant.now().plus(RETRY));
  }

  void enqueue(@Observes RunQueued run) {
    scheduler.scheduleIfNotExists(task.instance(Long.toString(run.runId())), Instant.now());
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunQueued run) {
    scheduler.triggerCheckForDueExecutions();
  }

  void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
    if (threads > 0) {
      scheduler.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
    if (threads > 0) {
      scheduler.stop();
    }
  }
}
