package offpeak.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds. Maven and Java are scripts here that only say how they were called. */
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    source = Files.createDirectories(checkout.resolve("src/main")).resolve("Source.java");
    Files.createFile(source);
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(Path.of("offpeak"), checkout.resolve("offpeak"), StandardCopyOption.COPY_ATTRIBUTES);
    script("java", "printf '[%s]' \"$@\"");
    script("mvn", "mkdir -p target/quarkus-app && touch target/quarkus-app/quarkus-run.jar");
  }

  @Test
  void buildsOnlyWhatIsMissingOrStale() throws IOException {
    assertThat(launch().succeeded()).contains("Building").endsWith("[solve][a *.json]");
    assertThat(launch().succeeded()).doesNotContain("Building");

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));

    assertThat(launch().succeeded()).contains("Building");
  }

  @Test
  void aFailedBuildStartsNothingAndIsTriedAgain() throws IOException {
    script("mvn", "exit 1");

    assertThat(launch().status()).isEqualTo(1);
    assertThat(launch().output())
        .contains("Building", "the build failed")
        .doesNotContain("[solve]");
  }

  @Test
  void theLockOfAKilledBuildBlocksNoOne() throws IOException {
    long ended = new ProcessBuilder("true").start().onExit().join().pid();
    Path copies = Files.createDirectories(checkout.resolve("target/launcher"));
    Files.createSymbolicLink(copies.resolve("lock"), Path.of(String.valueOf(ended)));

    assertThat(launch().succeeded()).contains("[solve]").doesNotContain("Waiting");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
  }

  private Ran launch() throws IOException {
    String path = folder.resolve("bin") + ":" + System.getenv("PATH");
    Map<String, String> environment = Map.of("PATH", path, "JAVA_HOME", folder.toString());
    return Ran.in(folder, environment, checkout.resolve("offpeak"), "solve", "a *.json");
  }
}
