package offpeak.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import offpeak.model.BadInputException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.SystemUtils;
import org.tukaani.xz.XZInputStream;

/**
 * Unpacks and runs the PostgreSQL programs that ship in the package. Their library's own launcher
 * is made for tests: it trusts every connection and does not flush to disk.
 */
final class PostgresPrograms {
  private static final int ROOT = 0;
  private static final int NOBODY = 65534;

  private final DataFolder folder;
  private final Path home;

  /** The user that root switches to, as PostgreSQL refuses to run as root; else {@link #ROOT}. */
  private final int otherUser;

  PostgresPrograms(DataFolder folder) throws IOException {
    this.folder = folder;
    this.otherUser = isRoot() ? userForRoot(folder) : ROOT;
    String cache = System.getenv().getOrDefault("OFFPEAK_CACHE", "");
    this.home = unpack(cache.isBlank() || otherUser != ROOT ? folder.path() : Path.of(cache));
    handOver(folder.path());
  }

  /** Whether a new database would run as another user than this process. */
  static boolean switchesUser() {
    return isRoot() && !LinuxUtils.isUnshareAvailable();
  }

  private static boolean isRoot() {
    return "root".equals(System.getProperty("user.name"));
  }

  /** A user namespace is best, as it needs no change of owner. Containers often forbid one. */
  private static int userForRoot(DataFolder folder) throws IOException {
    int owner =
        folder.holdsDatabase() ? (Integer) Files.getAttribute(folder.cluster(), "unix:uid") : ROOT;
    if (owner != ROOT || !switchesUser()) {
      return owner;
    }
    if (folder.holdsDatabase()) {
      try (Stream<Path> files = Files.walk(folder.cluster())) {
        for (Path file : files.toList()) {
          Files.setAttribute(file, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
        }
      }
    }
    return NOBODY;
  }

  /** Lets the programs use a file that this process made. */
  void handOver(Path file) throws IOException {
    if (otherUser != ROOT) {
      Files.setAttribute(file, "unix:uid", otherUser);
    }
  }

  /** Runs a program to its end; a failure carries what it printed. */
  void run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (otherUser != ROOT) {
      command.addAll(
          List.of("setpriv", "--reuid=" + otherUser, "--regid=" + NOBODY, "--clear-groups"));
    } else if (isRoot()) {
      command.addAll(List.of("unshare", "--user"));
    }
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.path().toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(PG|LC_|OFFPEAK_).*"));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      String hint = otherUser == ROOT ? "" : " (it runs as user " + otherUser + ", not as root)";
      throw new IOException("PostgreSQL's " + program + " failed" + hint + ": " + output.strip());
    }
  }

  private static Path unpack(Path parent) throws IOException {
    byte[] archive = archive();
    CRC32 version = new CRC32();
    version.update(archive);
    Path home = parent.toAbsolutePath().resolve("postgresql-%08x".formatted(version.getValue()));
    if (Files.isDirectory(home)) {
      return home;
    }
    Path draft = Files.createTempDirectory(Files.createDirectories(parent), "unpacking");
    try {
      extract(archive, draft);
      Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      PathUtils.deleteDirectory(draft);
      // Another process that shares the cache may have been first.
      if (!Files.isDirectory(home)) {
        throw e;
      }
    }
    return home;
  }

  private static byte[] archive() throws IOException {
    // The archives for Intel and ARM Macs are the same, so the package holds only one.
    boolean mac = SystemUtils.IS_OS_MAC;
    String machine = mac ? "x86_64" : SystemUtils.OS_ARCH;
    String system = mac ? "Darwin" : SystemUtils.OS_NAME;
    try (InputStream in = DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine)) {
      return in.readAllBytes();
    } catch (IllegalStateException e) {
      throw new BadInputException(
          "there is no embedded PostgreSQL for %s on %s; set OFFPEAK_DB_URL to use a server"
              .formatted(system, machine),
          e);
    }
  }

  private static void extract(byte[] archive, Path target) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path file = entry.resolveIn(target);
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, file);
        }
      }
    }
    try (Stream<Path> files = Files.walk(target)) {
      for (Path file : files.filter(path -> !Files.isSymbolicLink(path)).toList()) {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    }
  }
}
