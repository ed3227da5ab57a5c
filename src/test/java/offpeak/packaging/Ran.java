package offpeak.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** A program that has run to its end, with its standard output and error together. */
record Ran(int status, String output) {

  static ProcessBuilder process(Path folder, Map<String, String> environment, Object... line) {
    ProcessBuilder builder = new ProcessBuilder(Arrays.stream(line).map(Object::toString).toList());
    builder.environment().keySet().removeIf(name -> name.startsWith("OFFPEAK_"));
    builder.environment().putAll(environment);
    return builder.directory(folder.toFile()).redirectErrorStream(true);
  }

  static Ran in(Path folder, Map<String, String> environment, Object... line) throws IOException {
    Process process = process(folder, environment, line).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ran(process.onExit().join().exitValue(), output);
  }

  String succeeded() {
    assertThat(status).as(output).isZero();
    return output;
  }
}
