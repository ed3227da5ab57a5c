package offpeak.e2e.support;

import static offpeak.testing.DebianPackages.run;

import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds a Chromium on this machine, and gets one if there is none. */
final class ChromiumFinder {
  /**
   * The headless shell comes first: a whole browser spends seconds on each window's own controls.
   */
  private static final List<String> NAMES =
      List.of(
          "chromium-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable");

  private ChromiumFinder() {}

  /** Test processes take turns, so that only the first installs. */
  static Path find(Playwright playwright) {
    try (FileChannel turn =
        FileChannel.open(
            Path.of("target/browser.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      turn.lock();
      return findOrInstall(playwright);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path findOrInstall(Playwright playwright) {
    Path playwrights = Path.of(playwright.chromium().executablePath());
    return Optional.ofNullable(System.getenv("OFFPEAK_BROWSER"))
        .map(Path::of)
        .or(ChromiumFinder::onPath)
        .or(() -> executable(playwrights))
        .or(DebianChromium::unpackedEarlier)
        .or(DebianChromium::unpack)
        .or(() -> fromPlaywright(playwrights))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No Chromium was found or could be installed: set OFFPEAK_BROWSER to one."));
  }

  private static Optional<Path> onPath() {
    String[] folders = System.getenv("PATH").split(File.pathSeparator);
    return NAMES.stream()
        .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static Optional<Path> fromPlaywright(Path expected) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    run(java, "-cp", classes, CLI.class.getName(), "install", "chromium", "--no-shell");
    return executable(expected);
  }

  static Optional<Path> executable(Path file) {
    return Optional.of(file).filter(Files::isExecutable);
  }
}
