package offpeak.server.database;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import offpeak.model.BadInputException;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL server of this process's own, in a data folder. It flushes each commit to disk,
 * listens on loopback only, asks for a password, and is started again if it dies.
 */
public final class EmbeddedDatabase implements Closeable {
  private static final Duration WATCH_INTERVAL = Duration.ofSeconds(2);
  private static final long LOG_BYTES = 10 << 20;
  private static final String SETTINGS =
      "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
          + " -c synchronous_commit=on -c max_wal_size=2GB -c wal_buffers=16MB -c jit=off"
          + " -c work_mem=16MB -c log_checkpoints=off -c log_error_verbosity=terse"
          + " -c dynamic_shared_memory_type=mmap -c max_parallel_workers_per_gather=0";

  private record Running(Postmaster postmaster, Process guard) {}

  private final DataFolder folder;
  private final FileChannel lock;
  private final PostgresPrograms programs;
  private @Nullable Running running;

  private EmbeddedDatabase(DataFolder folder, FileChannel lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    this.programs = new PostgresPrograms(folder);
  }

  /** Starts the folder's database, and makes it first if there is none. */
  public static EmbeddedDatabase start(DataFolder folder) throws IOException {
    return startIfFree(folder).orElseThrow(() -> inUse(folder));
  }

  /** Like {@link #start}, but empty if another process has the folder. */
  public static Optional<EmbeddedDatabase> startIfFree(DataFolder folder) throws IOException {
    Optional<FileChannel> lock = folder.tryLock();
    if (lock.isEmpty()) {
      return Optional.empty();
    }
    try {
      EmbeddedDatabase database = new EmbeddedDatabase(folder, lock.get());
      database.open();
      return Optional.of(database);
    } catch (IOException | RuntimeException e) {
      lock.get().close();
      throw e;
    }
  }

  static BadInputException inUse(DataFolder folder) {
    return new BadInputException(
        "the data folder %s is in use by another Offpeak process; stop it, or choose another folder with --data"
            .formatted(folder.path()));
  }

  /** Stops a database that a killed process left running. The caller holds the folder's lock. */
  static void stopOrphan(DataFolder folder) throws IOException {
    Optional<Postmaster> orphan = Postmaster.of(folder.cluster());
    if (orphan.isPresent()) {
      stop(new Running(orphan.get(), orphan.get().guard()));
    }
  }

  public DatabaseLogin login() throws IOException {
    return folder.login();
  }

  private void open() throws IOException {
    stopOrphan(folder);
    folder.deleteDrafts();
    folder.prepareLogin();
    if (!folder.holdsDatabase()) {
      create();
    }
    launch();
    Thread watcher = new Thread(this::watch, "offpeak-database");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Builds the cluster beside its place, so that an interrupted first start leaves none. */
  private void create() throws IOException {
    Path draft = Files.createTempDirectory(folder.path(), "creating");
    try {
      Path password = Files.writeString(draft.resolve("password"), login().password());
      programs.handOver(draft);
      programs.handOver(password);
      programs.run(
          "initdb",
          "--pgdata=" + draft.resolve("cluster"),
          "--username=" + DataFolder.USER,
          "--pwfile=" + password,
          "--auth=scram-sha-256",
          "--encoding=UTF8",
          "--locale=C",
          "--locale-provider=builtin",
          "--builtin-locale=C.UTF-8",
          "--data-checksums");
      Files.move(draft.resolve("cluster"), folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      PathUtils.deleteDirectory(draft);
    }
  }

  private synchronized void launch() throws IOException {
    Path cluster = folder.cluster().toRealPath();
    Path log = folder.path().resolve("database.log");
    if (Files.exists(log) && Files.size(log) > LOG_BYTES) {
      Files.move(log, folder.path().resolve("database.log.1"), StandardCopyOption.ATOMIC_MOVE);
    }
    // No server has the cluster, but PostgreSQL would believe any process with the recorded id.
    Files.deleteIfExists(Postmaster.pidFile(cluster));
    try {
      programs.run(
          "pg_ctl",
          "start",
          "--silent",
          "--timeout=600",
          "--pgdata=" + cluster,
          "--log=" + log,
          "--options=-p " + folder.port() + " " + SETTINGS);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + " See " + log, e);
    }
    Postmaster postmaster =
        Postmaster.of(cluster).orElseThrow(() -> new IOException("PostgreSQL ended; see " + log));
    running = new Running(postmaster, postmaster.guard());
  }

  private void watch() {
    do {
      LockSupport.parkNanos(WATCH_INTERVAL.toNanos());
    } while (keepRunning());
  }

  private synchronized boolean keepRunning() {
    if (running != null && !running.postmaster.isRunning()) {
      running.guard.destroyForcibly();
      try {
        launch();
      } catch (IOException e) {
        System.err.println("The database has stopped and does not start: " + e.getMessage());
      }
    }
    return running != null;
  }

  private static void stop(Running server) throws IOException {
    if (!server.postmaster.isRunning()) {
      server.guard.destroyForcibly();
      return;
    }
    // The guard may itself have been killed, so a fresh one gives the signal.
    server.postmaster.guard().getOutputStream().close();
    server.postmaster.awaitExit();
    server.guard.destroyForcibly();
  }

  @Override
  public synchronized void close() throws IOException {
    try (lock) {
      if (running != null) {
        stop(running);
      }
    } finally {
      running = null;
    }
  }
}
