package offpeak.server.queue;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import offpeak.server.run.Run;

/** Keeps jobs that each fit the heap from exhausting it together: the later ones wait in turn. */
@Singleton
public final class HeapBudget {
  private static final int MEGABYTE = 1 << 20;
  private static final int GLANCE_MILLIS = 500;

  private final int megabytes;
  private final Semaphore free;

  /** Held by whoever is next, so that small runs cannot pass a large one for ever. */
  private final Lock turn = new ReentrantLock(true);

  @Inject
  HeapBudget() {
    this(Runtime.getRuntime().maxMemory() - Run.SERVER_BYTES);
  }

  HeapBudget(long bytes) {
    megabytes = (int) Math.max(1, bytes / MEGABYTE);
    free = new Semaphore(megabytes);
  }

  /** Waits for room while it is wanted, and says if it got it. More than there is takes it all. */
  public boolean reserve(long bytes, BooleanSupplier wanted) throws InterruptedException {
    turn.lockInterruptibly();
    try {
      while (!free.tryAcquire(permits(bytes), GLANCE_MILLIS, TimeUnit.MILLISECONDS)) {
        if (!wanted.getAsBoolean()) {
          return false;
        }
      }
      return true;
    } finally {
      turn.unlock();
    }
  }

  public void release(long bytes) {
    free.release(permits(bytes));
  }

  long reservedBytes() {
    return (long) (megabytes - free.availablePermits()) * MEGABYTE;
  }

  private int permits(long bytes) {
    return (int) Math.min(megabytes, bytes / MEGABYTE + 1);
  }
}
