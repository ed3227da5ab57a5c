package offpeak.server.playground;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response.Status;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import offpeak.model.BadInputException;
import offpeak.work.Watcher;
import offpeak.work.Work;

/**
 * A few threads and a short line for them. A question gets one thread for a limited time, and holds
 * no web thread while it waits. It stops as soon as its answer is settled in any other way.
 */
final class Lane implements AutoCloseable {
  private final ThreadPoolExecutor threads;
  private final Duration limit;

  Lane(String name, int width, int places, Duration limit) {
    this.limit = limit;
    this.threads =
        new ThreadPoolExecutor(
            width,
            width,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(places),
            task -> {
              Thread thread = new Thread(task, "offpeak-playground-" + name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Completes {@code answer} with the task's result. A caller who hangs up cancels it. */
  <T> Uni<T> run(CompletableFuture<T> answer, Function<Work, T> task) {
    Runnable job = () -> compute(answer, task);
    try {
      threads.execute(job);
    } catch (RejectedExecutionException full) {
      answer.completeExceptionally(
          new ClientErrorException(
              "the playground is busy; try again in a moment", Status.TOO_MANY_REQUESTS));
    }
    return Uni.createFrom()
        .completionStage(answer.whenComplete((result, failure) -> threads.remove(job)))
        .onCancellation()
        .invoke(() -> answer.cancel(false));
  }

  private <T> void compute(CompletableFuture<T> answer, Function<Work, T> task) {
    long deadline = System.nanoTime() + limit.toNanos();
    Watcher watcher =
        new Watcher() {
          @Override
          public boolean cancelled() {
            if (System.nanoTime() - deadline > 0) {
              answer.completeExceptionally(tooSlow());
            }
            return answer.isDone();
          }
        };
    try {
      Work work = Work.watchedBy(watcher).withThreads(1);
      work.checkCancelled();
      answer.complete(task.apply(work));
    } catch (RuntimeException | Error failure) {
      answer.completeExceptionally(failure);
    }
  }

  private BadInputException tooSlow() {
    return new BadInputException(
        "this takes longer than the playground's %s seconds; start a run of the scenario instead"
            .formatted(limit.toSeconds()));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
