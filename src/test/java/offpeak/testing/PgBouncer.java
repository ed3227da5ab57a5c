package offpeak.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import offpeak.server.database.DatabaseLogin;

/** Debian's PgBouncer on loopback, in transaction mode, in front of one database. */
public record PgBouncer(Process process, DatabaseLogin login) implements AutoCloseable {
  private static final Path INSTALLED = Path.of("/usr/sbin/pgbouncer");
  private static final DebianPackages DEBIAN =
      new DebianPackages(Path.of("target", "pgbouncer").toAbsolutePath());

  /** Taking connections in turn shows at once whatever relies on keeping one. */
  private static final String SETTINGS =
      """
      [databases]
      pooled = host=127.0.0.1 port=%d dbname=postgres user=%s password=%s
      [pgbouncer]
      listen_addr = 127.0.0.1
      listen_port = %d
      unix_socket_dir =
      auth_type = any
      pool_mode = transaction
      default_pool_size = 4
      server_round_robin = 1
      """;

  public static PgBouncer before(DatabaseLogin database, Path folder) throws IOException {
    int port = freePort();
    int databasePort = URI.create(database.url().substring("jdbc:".length())).getPort();
    Path settings = folder.resolve("pgbouncer.ini");
    Files.writeString(
        settings, SETTINGS.formatted(databasePort, database.user(), database.password(), port));
    ProcessBuilder command = program();
    if (System.getProperty("user.name").equals("root")) {
      command.command().add("--user=nobody");
    }
    command.command().add(settings.toString());
    Path log = folder.resolve("pgbouncer.log");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> !process.isAlive() || Files.readString(log).contains("process up"));
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    return new PgBouncer(
        process,
        new DatabaseLogin("jdbc:postgresql://127.0.0.1:" + port + "/pooled", database.user(), ""));
  }

  private static ProcessBuilder program() throws IOException {
    if (Files.isExecutable(INSTALLED)) {
      return new ProcessBuilder(INSTALLED.toString());
    }
    Path unpacked = DEBIAN.files().resolve("usr/sbin/pgbouncer");
    assumeTrue(
        Files.isExecutable(unpacked) || DEBIAN.unpack("pgbouncer"),
        "PgBouncer is neither installed nor to be had from apt");
    ProcessBuilder command = new ProcessBuilder(unpacked.toString());
    command.environment().put("LD_LIBRARY_PATH", DEBIAN.libraryPath(DEBIAN.folder().toString()));
    return command;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
