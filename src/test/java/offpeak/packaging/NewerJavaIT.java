package offpeak.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import offpeak.testing.Api;
import offpeak.testing.TestServer;
import offpeak.testing.TwoCells;
import org.junit.jupiter.api.Test;

/** From version 24 on, Java warns of native libraries that the application has not declared. */
class NewerJavaIT {
  private static final Path INSTALLED = Path.of("/usr/lib/jvm");

  @Test
  void servesAndSolvesWithoutAWarning() throws IOException {
    Optional<Path> java = newerJava();
    assumeTrue(java.isPresent(), "no Java 24 or later is installed");
    try (TestServer server = TestServer.server().java(java.orElseThrow()).start()) {
      Api api = server.api();

      api.solve(TwoCells.upload(api, "Newer"), TwoCells.HALF_PRICE);

      assertThat(server.output()).doesNotContain("WARNING");
    }
  }

  private static Optional<Path> newerJava() throws IOException {
    try (Stream<Path> homes =
        Files.isDirectory(INSTALLED) ? Files.list(INSTALLED) : Stream.empty()) {
      return homes
          .filter(home -> home.getFileName().toString().matches("\\D*(2[4-9]|[3-9]\\d)\\b.*"))
          .filter(home -> Files.isExecutable(home.resolve("bin/java")))
          .findFirst();
    }
  }
}
