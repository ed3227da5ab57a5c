package offpeak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.model.Scenario;

/** A command that was run in this process, and how it ended. */
record Cli(int status, byte[] bytes, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static Cli run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = new Program(out, err, false).run(List.of(), words);
    return new Cli(status, out.toByteArray(), err.toString(UTF_8));
  }

  static Path save(Scenario scenario, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      ScenarioFile.write(scenario, out);
    }
    return file;
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  Cli succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  JsonNode json() throws IOException {
    return JSON.readTree(succeeded().bytes);
  }

  /** Asserts the status 2, no data, no stack trace, and these words in the message. */
  void wasRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(bytes).isEmpty();
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
  }
}
