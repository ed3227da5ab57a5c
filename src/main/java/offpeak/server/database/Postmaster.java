package offpeak.server.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The main process of a PostgreSQL server. */
record Postmaster(ProcessHandle process) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration GLANCE = Duration.ofMillis(20);

  /** The process that serves a cluster. Its recorded id may by now belong to anything else. */
  static Optional<Postmaster> of(Path cluster) throws IOException {
    List<String> lines;
    try {
      lines = Files.readAllLines(pidFile(cluster));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
    if (lines.isEmpty() || !lines.get(0).matches("\\d{1,10}")) {
      return Optional.empty();
    }
    String real = cluster.toRealPath().toString();
    return ProcessHandle.of(Long.parseLong(lines.get(0)))
        .map(Postmaster::new)
        .filter(found -> found.isRunning() && found.commandLine().contains(" -D " + real + " "));
  }

  static Path pidFile(Path cluster) {
    return cluster.resolve("postmaster.pid");
  }

  /** A dead process that no one has reaped counts as alive, but has no command line. */
  boolean isRunning() {
    return process.isAlive() && commandLine().contains("postgres");
  }

  private String commandLine() {
    return process.info().commandLine().orElse("");
  }

  /**
   * Starts a guard that asks for a fast, clean shutdown once its input closes. That happens also
   * when this process is killed, so no database is left behind.
   */
  Process guard() throws IOException {
    String script = "trap '' INT TERM HUP; read -r _; kill -INT " + process.pid();
    return new ProcessBuilder("/bin/sh", "-c", script)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  void awaitExit() throws IOException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (isRunning()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException("PostgreSQL, process " + process.pid() + ", does not stop");
      }
      LockSupport.parkNanos(GLANCE.toNanos());
    }
  }
}
