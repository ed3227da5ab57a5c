package offpeak.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ComposeTest {
  private static final Pattern VARIABLE = Pattern.compile("OFFPEAK_[A-Z_]*[A-Z]\\b");
  private static final Set<String> OF_THE_EMBEDDED_DATABASE =
      Set.of("OFFPEAK_DATA", "OFFPEAK_CACHE");

  static JsonNode service(String name) throws IOException {
    Object yaml = new Yaml().load(Files.readString(Path.of("docker/compose.yaml")));
    return new ObjectMapper().valueToTree(yaml).get("services").get(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"server", "worker"})
  void passesOnEveryVariableOfTheManual(String name) throws IOException {
    List<String> documented =
        VARIABLE
            .matcher(Files.readString(Path.of("docs/operations.md")))
            .results()
            .map(MatchResult::group)
            .filter(variable -> !OF_THE_EMBEDDED_DATABASE.contains(variable))
            .toList();

    assertThat(documented).contains("OFFPEAK_PUBLIC_URL", "OFFPEAK_OIDC_CLIENT_SECRET");
    assertThat(service(name).get("environment").fieldNames()).toIterable().containsAll(documented);
  }

  /** Without a limit, each Java takes its share of the whole host. */
  @ParameterizedTest
  @ValueSource(strings = {"server", "worker"})
  void limitsTheMemory(String name) throws IOException {
    assertThat(service(name).path("mem_limit").asText())
        .matches("\\$\\{OFFPEAK_\\w+_MEMORY:-\\d+g}");
  }
}
