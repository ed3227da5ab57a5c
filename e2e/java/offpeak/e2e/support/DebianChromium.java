package offpeak.e2e.support;

import static java.util.stream.Collectors.joining;
import static offpeak.e2e.support.ChromiumFinder.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Debian's headless Chromium and the libraries that the machine lacks, unpacked into the build
 * folder. That needs no root, and changes nothing on the machine.
 */
final class DebianChromium {
  private static final Path FOLDER = Path.of("target", "chromium").toAbsolutePath();
  private static final Path LISTS = FOLDER.resolve("lists");
  private static final Path PACKAGES = FOLDER.resolve("archives");
  private static final Path FILES = FOLDER.resolve("files");
  private static final Path LAUNCHER = FOLDER.resolve("launch");
  private static final String LAUNCH_SCRIPT =
      """
      #!/bin/sh
      here=$(dirname "$0")
      export FONTCONFIG_FILE="$here/fonts.conf" LD_LIBRARY_PATH="%s"
      exec "$here/files/usr/lib/chromium/chromium-headless-shell" "$@"
      """;
  private static final String FONTS =
      """
      <fontconfig>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
        <dir prefix="relative">files/usr/share/fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
      </fontconfig>
      """;

  private DebianChromium() {}

  static Optional<Path> unpackedEarlier() {
    return ChromiumFinder.executable(LAUNCHER).filter(file -> run(file.toString(), "--version"));
  }

  static Optional<Path> unpack() {
    try {
      Files.createDirectories(LISTS.resolve("partial"));
      Files.createDirectories(PACKAGES.resolve("partial"));
      if (!download() || !extract()) {
        return Optional.empty();
      }
      Files.writeString(FOLDER.resolve("fonts.conf"), FONTS);
      Files.writeString(LAUNCHER, LAUNCH_SCRIPT.formatted(libraryPath()));
      LAUNCHER.toFile().setExecutable(true);
      return unpackedEarlier();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean download() {
    return apt("update")
        && apt(
            "install",
            "--download-only",
            "--no-install-recommends",
            "chromium-headless-shell",
            "fonts-dejavu-core");
  }

  private static boolean apt(String... arguments) {
    List<String> command = new ArrayList<>(List.of("apt-get", "-qq"));
    command.addAll(List.of("-o", "Dir::State::Lists=" + LISTS, "-o", "Dir::Cache=" + FOLDER));
    command.addAll(List.of("-o", "Debug::NoLocking=true", "-o", "Acquire::Retries=3"));
    command.addAll(List.of(arguments));
    return run(command.toArray(String[]::new));
  }

  private static boolean extract() throws IOException {
    Files.createDirectories(FILES);
    try (Stream<Path> files = Files.list(PACKAGES)) {
      return files
          .map(Path::toString)
          .filter(file -> file.endsWith(".deb"))
          .allMatch(file -> run("dpkg-deb", "--extract", file, FILES.toString()));
    }
  }

  /** Some packages keep libraries in folders of their own, which they name by absolute path. */
  private static String libraryPath() throws IOException {
    try (Stream<Path> files = Files.walk(FILES)) {
      return files
          .filter(file -> file.getFileName().toString().matches("lib.*\\.so[.\\d]*"))
          .map(file -> "$here/" + FOLDER.relativize(file.getParent()))
          .distinct()
          .collect(joining(":"));
    }
  }
}
