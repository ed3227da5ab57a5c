package offpeak.testing;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Debian's packages and the libraries that the machine lacks, unpacked into {@code files} of a
 * folder. That needs no root, and changes nothing on the machine.
 */
public record DebianPackages(Path folder) {
  private static final int INSTALL_MINUTES = 6;

  public Path files() {
    return folder.resolve("files");
  }

  /** Says whether it worked. */
  public boolean unpack(String... names) throws IOException {
    Files.createDirectories(folder.resolve("lists/partial"));
    Files.createDirectories(folder.resolve("archives/partial"));
    List<String> install =
        new ArrayList<>(List.of("install", "--download-only", "--no-install-recommends"));
    install.addAll(List.of(names));
    return apt(List.of("update")) && apt(install) && extract();
  }

  private boolean apt(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("apt-get", "-qq"));
    command.addAll(
        List.of(
            "-o", "Dir::State::Lists=" + folder.resolve("lists"), "-o", "Dir::Cache=" + folder));
    command.addAll(List.of("-o", "Debug::NoLocking=true", "-o", "Acquire::Retries=3"));
    command.addAll(arguments);
    return run(command.toArray(String[]::new));
  }

  private boolean extract() throws IOException {
    Files.createDirectories(files());
    try (Stream<Path> archives = Files.list(folder.resolve("archives"))) {
      return archives
          .map(Path::toString)
          .filter(file -> file.endsWith(".deb"))
          .allMatch(file -> run("dpkg-deb", "--extract", file, files().toString()));
    }
  }

  /**
   * A value for {@code LD_LIBRARY_PATH}, with the folder spelt as given. Some packages keep
   * libraries in folders of their own, which they name by absolute path.
   */
  public String libraryPath(String folderName) throws IOException {
    try (Stream<Path> files = Files.walk(files())) {
      return files
          .filter(file -> file.getFileName().toString().matches("lib.*\\.so[.\\d]*"))
          .map(file -> folderName + "/" + folder.relativize(file.getParent()))
          .distinct()
          .collect(joining(":"));
    }
  }

  /** Whether the command exists and succeeded. Its output goes to target/install.log. */
  public static boolean run(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(new File("target/install.log")));
    try {
      Process process = builder.start();
      if (!process.waitFor(INSTALL_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        return false;
      }
      return process.exitValue() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
