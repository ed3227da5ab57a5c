package offpeak.server.queue;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import offpeak.server.database.ReservedConnection;
import offpeak.server.run.Attempts;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the whole queue every few seconds, in every process: it recovers the runs of dead
 * workers, and keeps the figures for health and metrics.
 */
@Singleton
public class QueueWatch {
  private static final Logger LOG = Logger.getLogger(QueueWatch.class);
  private static final Duration INTERVAL = Duration.ofSeconds(2);

  /** A database that has not answered for this long is as good as away. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final String COUNT =
      """
      select count(*) filter (where status = 'QUEUED'), count(*) filter (where status = 'RUNNING'),
        extract(epoch from now() - min(created_at) filter (where status = 'QUEUED'))
      from run where status in ('QUEUED', 'RUNNING')
      """;

  private record Figures(long queued, long running, double longestWait) {}

  private final ReservedConnection database;
  private final Attempts attempts;
  private final MeterRegistry metrics;

  /** Absent while the database is away. */
  private volatile @Nullable Figures figures;

  private volatile long seenAtNanos;
  private volatile boolean stopping;

  QueueWatch(ReservedConnection database, Attempts attempts, MeterRegistry metrics) {
    this.database = database;
    this.attempts = attempts;
    this.metrics = metrics;
  }

  void start(@Observes StartupEvent event) {
    gauge("offpeak.runs.queued", "The runs that wait for a worker", Figures::queued);
    gauge("offpeak.runs.running", "The runs that any process is solving", Figures::running);
    gauge("offpeak.queue.age.seconds", "The age of the oldest queued run", Figures::longestWait);
    look();
    Thread thread = new Thread(this::watch, "offpeak-queue");
    thread.setDaemon(true);
    thread.start();
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void gauge(String name, String description, ToDoubleFunction<Figures> figure) {
    Gauge.builder(
            name,
            () -> {
              Figures known = figures;
              return known == null ? Double.NaN : figure.applyAsDouble(known);
            })
        .description(description)
        .register(metrics);
  }

  private void watch() {
    LockSupport.parkNanos(INTERVAL.toNanos());
    while (!stopping) {
      look();
      LockSupport.parkNanos(INTERVAL.toNanos());
    }
  }

  private void look() {
    try {
      // Right after an outage every worker seems silent; they get one interval to speak up.
      if (figures != null) {
        attempts.recoverAbandoned();
      }
      figures =
          database
              .list(COUNT, row -> new Figures(row.getLong(1), row.getLong(2), row.getDouble(3)))
              .get(0);
      seenAtNanos = System.nanoTime();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (figures != null && !stopping) {
        LOG.warnf("The queue cannot be read: %s", e.getMessage());
      }
      figures = null;
    }
  }

  boolean seesQueue() {
    return figures != null && System.nanoTime() - seenAtNanos < PATIENCE.toNanos();
  }
}
