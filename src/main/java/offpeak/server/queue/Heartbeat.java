package offpeak.server.queue;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import offpeak.work.Watcher;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Carries a job's progress to the database, and its cancellation back, on a thread of its own: the
 * solver never waits for the database.
 */
public final class Heartbeat implements Watcher, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Heartbeat.class);
  private static final Duration INTERVAL = Duration.ofMillis(400);

  /** Saves a job's progress, and returns whether this worker still holds the job. */
  @FunctionalInterface
  public interface Report {
    boolean send(String phase, double progress, @Nullable Double best);
  }

  private final Report report;
  private final BooleanSupplier stopping;
  private volatile String phase = "Starting";
  private volatile double progress;
  private volatile @Nullable Double best;
  private volatile boolean over;

  private Heartbeat(Report report, BooleanSupplier stopping) {
    this.report = report;
    this.stopping = stopping;
  }

  public static Heartbeat start(String job, Report report, BooleanSupplier stopping) {
    Heartbeat heartbeat = new Heartbeat(report, stopping);
    Thread thread = new Thread(heartbeat::beat, "offpeak-" + job);
    thread.setDaemon(true);
    thread.start();
    return heartbeat;
  }

  private void beat() {
    double shown = 0;
    while (!over) {
      LockSupport.parkNanos(INTERVAL.toNanos());
      // Threads report out of order, but a progress bar should not go back.
      shown = progress > shown ? progress : shown;
      try {
        if (!over && !report.send(phase, shown, best)) {
          over = true;
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        LOG.debug("The solve goes on, though its progress was not saved", e);
      }
    }
  }

  @Override
  public void progressed(String name, double fraction) {
    phase = name;
    progress = fraction;
  }

  @Override
  public void improved(double value) {
    if (Double.isFinite(value)) {
      best = value;
    }
  }

  @Override
  public boolean cancelled() {
    return over || stopping.getAsBoolean();
  }

  @Override
  public void close() {
    over = true;
  }
}
