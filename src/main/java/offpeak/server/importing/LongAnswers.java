package offpeak.server.importing;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import offpeak.server.web.Problem;
import offpeak.server.web.Problems;
import offpeak.work.Watcher;
import offpeak.work.Work;
import org.jboss.logging.Logger;

/**
 * Answers a request whose upload may take minutes to read. The work stops when the caller leaves. A
 * caller who accepts lines of JSON gets its progress, which also keeps a proxy from giving up.
 */
@ApplicationScoped
class LongAnswers {
  private static final Logger LOG = Logger.getLogger(LongAnswers.class);

  /** Each import checks its own size against the heap, so only a few may share it. */
  private static final int AT_ONCE = 2;

  private static final int GLANCE_MILLIS = 300;

  private final ObjectMapper json;
  private final Semaphore turns = new Semaphore(AT_ONCE, true);

  LongAnswers(ObjectMapper json) {
    this.json = json;
  }

  /** Runs a job, whose answer holds JSON, and closes the upload after it. */
  Response answer(RoutingContext call, Upload upload, Function<Work, Response> job) {
    Watcher connection =
        new Watcher() {
          @Override
          public boolean cancelled() {
            return call.response().closed();
          }
        };
    String accepted = Objects.toString(call.request().getHeader(HttpHeaders.ACCEPT), "");
    if (!accepted.contains(ProgressLines.MEDIA_TYPE)) {
      return run(upload, job, connection);
    }
    StreamingOutput lines = out -> stream(out, upload, job, connection);
    return Response.ok(lines, ProgressLines.MEDIA_TYPE).header("X-Accel-Buffering", "no").build();
  }

  private void stream(
      OutputStream out, Upload upload, Function<Work, Response> job, Watcher connection) {
    ProgressLines lines = new ProgressLines(json, out, connection);
    try {
      lines.succeed(run(upload, job, lines).getEntity());
    } catch (RuntimeException failure) {
      Problem problem = Problems.of(failure);
      if (problem.status() == 500) {
        LOG.error("An import failed", failure);
      }
      lines.fail(problem);
    }
  }

  private Response run(Upload upload, Function<Work, Response> job, Watcher watcher) {
    Work work = Work.watchedBy(watcher);
    try (upload) {
      while (!turns.tryAcquire(GLANCE_MILLIS, TimeUnit.MILLISECONDS)) {
        work.phase("Waiting for other imports", 0, 0);
      }
      try {
        return job.apply(work);
      } finally {
        turns.release();
      }
    } catch (CancellationException e) {
      throw new BadRequestException("the caller left, so nothing was saved", e);
    } catch (OutOfMemoryError e) {
      throw new ServiceUnavailableException(
          "the server has too little memory free, so nothing was saved; try again when its runs"
              + " have ended");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServiceUnavailableException("the server is stopping, so nothing was saved");
    }
  }
}
