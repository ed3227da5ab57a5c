package offpeak.server.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import offpeak.model.BadInputException;
import org.apache.commons.io.FileUtils;

/** The folder of the embedded database: its files, its password, and the lock that guards them. */
public record DataFolder(Path path) {
  static final String USER = "offpeak";
  private static final String PORT = "port";
  private static final String PASSWORD = "password";

  public DataFolder {
    path = path.toAbsolutePath().normalize();
  }

  /** PostgreSQL's own files. */
  public Path cluster() {
    return path.resolve("database");
  }

  public boolean holdsDatabase() {
    return Files.isDirectory(cluster());
  }

  /**
   * Takes the folder for this process, unless another has it. The lock ends when the channel is
   * closed or the process dies.
   */
  Optional<FileChannel> tryLock() throws IOException {
    FileChannel channel;
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
      }
      channel =
          FileChannel.open(
              path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to the data folder " + path + "; choose another with --data", e);
    }
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(channel);
  }

  /** Deletes what a killed process had half built. The caller holds the lock. */
  void deleteDrafts() throws IOException {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(path, "{unpacking,creating,restoring}[0-9]*")) {
      for (Path draft : drafts) {
        // An initdb that outlived its parent may still be writing; the next start tries again.
        FileUtils.deleteQuietly(draft.toFile());
      }
    }
  }

  /** Makes an empty data folder inside this one. */
  DataFolder newFolder(String prefix) throws IOException {
    // PostgreSQL may run as another user, who has to pass through.
    Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(path));
    if (PostgresPrograms.switchesUser() && permissions.add(PosixFilePermission.OTHERS_EXECUTE)) {
      Files.setPosixFilePermissions(path, permissions);
    }
    return new DataFolder(Files.createTempDirectory(path, prefix));
  }

  void moveDatabaseTo(DataFolder other) throws IOException {
    if (Files.exists(loginFile())) {
      Files.move(loginFile(), other.loginFile(), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(cluster(), other.cluster(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** The way into the database of the process that has the folder, or had it last. */
  public DatabaseLogin login() throws IOException {
    return new DatabaseLogin(
        "jdbc:postgresql://127.0.0.1:%s/postgres".formatted(port()),
        USER,
        readLogin().getProperty(PASSWORD, ""));
  }

  int port() throws IOException {
    return Integer.parseInt(readLogin().getProperty(PORT, "0"));
  }

  /** Makes a password once. Keeps the last port while it is free, as workers may be using it. */
  void prepareLogin() throws IOException {
    Properties login = new Properties();
    if (holdsDatabase() || Files.exists(loginFile())) {
      login = readLogin();
    } else {
      byte[] secret = new byte[24];
      new SecureRandom().nextBytes(secret);
      login.setProperty(PASSWORD, HexFormat.of().formatHex(secret));
    }
    String port = Integer.toString(freePort(Integer.parseInt(login.getProperty(PORT, "0"))));
    if (!port.equals(login.setProperty(PORT, port))) {
      StringWriter text = new StringWriter();
      login.store(text, "The embedded PostgreSQL: 127.0.0.1, user offpeak, database postgres");
      // A temporary file is readable by its owner alone.
      Path draft = Files.createTempFile(path, "login", null);
      Files.writeString(draft, text.toString(), StandardOpenOption.SYNC);
      Files.move(draft, loginFile(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static int freePort(int preferred) throws IOException {
    try (ServerSocket socket = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      if (preferred == 0) {
        throw e;
      }
      return freePort(0);
    }
  }

  private Properties readLogin() throws IOException {
    if (!Files.isReadable(loginFile())) {
      throw new BadInputException("cannot read " + loginFile() + ", which holds the password");
    }
    Properties login = new Properties();
    try (InputStream in = Files.newInputStream(loginFile())) {
      login.load(in);
    }
    return login;
  }

  private Path loginFile() {
    return path.resolve("database.properties");
  }
}
