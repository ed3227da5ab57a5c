package offpeak.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * What a computation is given to work with: its threads, its share of the progress bar, and the
 * word to stop. Once cancelled, its methods throw {@link CancellationException}.
 */
public final class Work {
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "offpeak-work");
            thread.setDaemon(true);
            return thread;
          });

  /** One of a batch of independent tasks. */
  @FunctionalInterface
  public interface Task {
    /** Runs task {@code index}; {@code thread}, from 0, tells which scratch space is free. */
    void run(int index, int thread);
  }

  private final Watcher watcher;
  private final int threads;
  private final String phase;
  private final double start;
  private final double share;

  private Work(Watcher watcher, int threads, String phase, double start, double share) {
    this.watcher = watcher;
    this.threads = threads;
    this.phase = phase;
    this.start = start;
    this.share = share;
  }

  /** Work on all cores. */
  public static Work watchedBy(Watcher watcher) {
    return new Work(watcher, Runtime.getRuntime().availableProcessors(), "Starting", 0, 1);
  }

  /** Work on all cores that no one follows. */
  public static Work unwatched() {
    return watchedBy(Watcher.NONE);
  }

  public Work withThreads(int count) {
    return new Work(watcher, Math.max(1, count), phase, start, share);
  }

  public int threads() {
    return threads;
  }

  /** Begins the part of this work that takes it from one fraction done to another. */
  public Work phase(String name, double from, double to) {
    Work part = new Work(watcher, threads, name, start + share * from, share * (to - from));
    part.progress(0);
    return part;
  }

  /** A part of this work that has not begun yet. */
  public Work between(double from, double to) {
    return new Work(watcher, threads, phase, start + share * from, share * (to - from));
  }

  /** Begins one of several equal parts of this phase. */
  public Work part(int index, int count) {
    return phase(phase, (double) index / count, (index + 1.0) / count);
  }

  /** Reports the fraction of this phase that is done. */
  public void progress(double fraction) {
    checkCancelled();
    watcher.progressed(phase, start + share * Math.min(1, fraction));
  }

  public void improved(double best) {
    watcher.improved(best);
  }

  public void checkCancelled() {
    if (watcher.cancelled()) {
      throw new CancellationException("cancelled");
    }
  }

  /**
   * Runs tasks 0 to {@code count − 1}, in no fixed order, and returns when none is running. A
   * result does not depend on the threads if the split into tasks does not, and each task writes
   * only what is its own. The first failure stops the rest and is thrown here.
   */
  public void inParallel(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      int thread = helper;
      helpers.add(
          CompletableFuture.runAsync(() -> drain(count, task, thread, next, failure), HELPERS));
    }
    drain(count, task, 0, next, failure);
    helpers.forEach(CompletableFuture::join);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Starts a short task on another thread. Its caller waits for it before it goes. */
  public static <T> CompletableFuture<T> aside(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, HELPERS);
  }

  private void drain(
      int count, Task task, int thread, AtomicInteger next, AtomicReference<Throwable> failure) {
    try {
      int index = next.getAndIncrement();
      while (index < count && failure.get() == null) {
        checkCancelled();
        task.run(index, thread);
        index = next.getAndIncrement();
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
