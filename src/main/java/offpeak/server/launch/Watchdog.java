package offpeak.server.launch;

import io.netty.util.concurrent.EventExecutor;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Ends a process that a lack of memory has left unable to serve, so that its supervisor starts it
 * again. Requests, runs and imports that run out of memory fail by themselves and need none of
 * this.
 */
@Singleton
class Watchdog {
  /** The status of Java's own {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int STATUS = 3;

  private static final Duration INTERVAL = Duration.ofSeconds(1);

  /** Looks are counted, not timed, so that a machine that was suspended is not taken for dead. */
  private static final int MOST_FAILED_LOOKS = 60;

  /** Ready to be written, as there may be no memory left to make it. */
  private final byte[] lastWords =
      ("Offpeak ends because it can no longer serve, most likely for lack of memory. Start it"
              + " again, with a larger heap if this recurs: OFFPEAK_JAVA_OPTS=-Xmx%sm\n")
          .formatted(2 * (Runtime.getRuntime().maxMemory() >> 20))
          .getBytes(StandardCharsets.UTF_8);

  private final List<EventExecutor> networkThreads = new ArrayList<>();
  private CountDownLatch answers = new CountDownLatch(0);

  /** False if memory ran out before every thread had the question. */
  private boolean asked;

  private volatile @Nullable SelfCall selfCall;
  private volatile boolean stopping;

  void start(@Observes StartupEvent event, Vertx vertx) {
    VertxInternal internal = (VertxInternal) vertx;
    internal.getEventLoopGroup().forEach(networkThreads::add);
    internal.getAcceptorEventLoopGroup().forEach(networkThreads::add);
    Thread.setDefaultUncaughtExceptionHandler(this::threadDied);
    Logger.getLogger("").addHandler(new BrokenClasses());
    // Halting needs a class that is otherwise first set up when there is no memory for it.
    Runtime.getRuntime().removeShutdownHook(new Thread());
    Thread thread = new Thread(this::watch, "offpeak-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  void listening(@Observes ServerReady server) {
    selfCall = new SelfCall(server.address());
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void threadDied(Thread thread, Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      exit();
    }
    org.jboss.logging.Logger.getLogger(Watchdog.class).errorf(failure, "%s died", thread.getName());
  }

  private void watch() {
    int failedLooks = 0;
    while (!stopping) {
      LockSupport.parkNanos(INTERVAL.toNanos());
      try {
        SelfCall call = selfCall;
        int failed = Math.max(networkAnswers() ? 0 : 1, call == null ? 0 : call.secondsUnserved());
        failedLooks = failed == 0 ? 0 : failedLooks + failed;
      } catch (OutOfMemoryError e) {
        failedLooks++;
      } catch (RejectedExecutionException ended) {
        // Netty does not replace a thread that an error has ended.
        exit();
      }
      if (failedLooks >= MOST_FAILED_LOOKS) {
        exit();
      }
    }
  }

  /** A late answer counts too: a server that is only slow must not be ended. */
  private boolean networkAnswers() {
    boolean answered = answers.getCount() == 0;
    if (answered || !asked) {
      asked = false;
      CountDownLatch next = new CountDownLatch(networkThreads.size());
      answers = next;
      networkThreads.forEach(thread -> thread.execute(next::countDown));
      asked = true;
    }
    return answered;
  }

  /** An orderly stop would need memory and the threads that are gone. A kill loses nothing. */
  private void exit() {
    if (!stopping) {
      try {
        System.err.write(lastWords, 0, lastWords.length);
      } finally {
        Runtime.getRuntime().halt(STATUS);
      }
    }
  }

  /** A class whose set-up ran out of memory stays unusable, and fails each later use. */
  private final class BrokenClasses extends Handler {
    @Override
    public void publish(LogRecord entry) {
      if (ExceptionUtils.stream(entry.getThrown()).anyMatch(this::isBrokenClass)) {
        exit();
      }
    }

    private boolean isBrokenClass(Throwable failure) {
      return failure instanceof NoClassDefFoundError
          && String.valueOf(failure.getCause()).contains("OutOfMemoryError");
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
