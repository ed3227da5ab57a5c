package offpeak.intake.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import offpeak.work.Work;

/**
 * Hands items on in batches, which another core takes while the next is being filled. Batches are
 * taken one at a time and in order, so nothing depends on the threads.
 */
final class Relay<T> implements AutoCloseable {
  private static final int BATCH = 1 << 11;

  private final Consumer<List<T>> taker;
  private final boolean alone;
  private List<T> batch = new ArrayList<>(BATCH);
  private CompletableFuture<?> taking = CompletableFuture.completedFuture(null);

  Relay(Work work, Consumer<List<T>> taker) {
    this.taker = taker;
    this.alone = work.threads() == 1;
  }

  /** It may throw what the taker threw for an earlier item. */
  void add(T item) {
    batch.add(item);
    if (batch.size() < BATCH) {
      return;
    }
    if (alone) {
      finish();
      return;
    }
    await();
    List<T> full = batch;
    batch = new ArrayList<>(BATCH);
    taking =
        Work.aside(
            () -> {
              taker.accept(full);
              return full.size();
            });
  }

  /** Returns when all items so far have been taken. */
  void finish() {
    await();
    taker.accept(batch);
    batch.clear();
  }

  private void await() {
    try {
      taking.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** After a failure, it keeps the taker from outliving what it works with. */
  @Override
  public void close() {
    taking.handle((result, failure) -> failure).join();
  }
}
