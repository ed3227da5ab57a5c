package offpeak.e2e.support;

import static offpeak.testing.DebianPackages.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import offpeak.testing.DebianPackages;

/** Debian's headless Chromium, unpacked into the build folder. */
final class DebianChromium {
  private static final Path FOLDER = Path.of("target", "chromium").toAbsolutePath();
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
      DebianPackages packages = new DebianPackages(FOLDER);
      if (!packages.unpack("chromium-headless-shell", "fonts-dejavu-core")) {
        return Optional.empty();
      }
      Files.writeString(FOLDER.resolve("fonts.conf"), FONTS);
      Files.writeString(LAUNCHER, LAUNCH_SCRIPT.formatted(packages.libraryPath("$here")));
      LAUNCHER.toFile().setExecutable(true);
      return unpackedEarlier();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
