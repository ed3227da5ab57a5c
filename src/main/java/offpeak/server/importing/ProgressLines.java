package offpeak.server.importing;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import offpeak.server.web.Problem;
import offpeak.work.Watcher;

/** Writes a line of JSON for each step of progress, and last the answer or the problem. */
final class ProgressLines implements Watcher {
  static final String MEDIA_TYPE = "application/x-ndjson";

  private static final long INTERVAL_NANOS = Duration.ofMillis(250).toNanos();

  private final ObjectMapper json;
  private final OutputStream out;
  private final Watcher connection;
  private String lastPhase = "";
  private long lastTime;
  private volatile boolean broken;

  ProgressLines(ObjectMapper json, OutputStream out, Watcher connection) {
    this.json = json;
    this.out = out;
    this.connection = connection;
  }

  @Override
  public synchronized void progressed(String phase, double fraction) {
    if (!phase.equals(lastPhase) || System.nanoTime() - lastTime > INTERVAL_NANOS) {
      lastPhase = phase;
      lastTime = System.nanoTime();
      write(Map.of("phase", phase, "progress", fraction));
    }
  }

  @Override
  public boolean cancelled() {
    return broken || connection.cancelled();
  }

  void succeed(Object answer) {
    write(Map.of("answer", answer));
  }

  void fail(Problem problem) {
    write(Map.of("problem", problem));
  }

  private synchronized void write(Map<String, Object> line) {
    try {
      out.write(json.writeValueAsBytes(line));
      out.write('\n');
      out.flush();
    } catch (IOException callerLeft) {
      broken = true;
    }
  }
}
