package offpeak.server.queue;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import offpeak.server.run.Attempts;
import offpeak.work.Watcher;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Carries a run's progress to the database, and its cancellation back, on a thread of its own: the
 * solver never waits for the database.
 */
final class Heartbeat implements Watcher, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Heartbeat.class);
  private static final Duration INTERVAL = Duration.ofMillis(400);

  private final Attempts attempts;
  private final Attempts.Attempt attempt;
  private final BooleanSupplier stopping;
  private volatile String phase = "Starting";
  private volatile double progress;
  private volatile @Nullable Double best;
  private volatile boolean over;

  private Heartbeat(Attempts attempts, Attempts.Attempt attempt, BooleanSupplier stopping) {
    this.attempts = attempts;
    this.attempt = attempt;
    this.stopping = stopping;
  }

  static Heartbeat start(Attempts attempts, Attempts.Attempt attempt, BooleanSupplier stopping) {
    Heartbeat heartbeat = new Heartbeat(attempts, attempt, stopping);
    Thread thread = new Thread(heartbeat::beat, "offpeak-run-" + attempt.run().id);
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
        if (!over && !attempts.report(attempt, phase, shown, best)) {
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
