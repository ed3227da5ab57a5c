package offpeak.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublicMembersTest {
  @ParameterizedTest
  @MethodSource("offpeak.released.Release#all")
  void theEnginesPublicClassesKeepTheirMembers(Release release) throws IOException {
    Set<String> promised = PublicMembers.entries(Files.readAllLines(release.members()));
    Set<String> present = PublicMembers.entries(PublicMembers.listing(Path.of("target/classes")));

    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(member -> !present.contains(member)))
        .as("members of %s that are gone, moved or changed", release.version())
        .isEmpty();
  }
}
