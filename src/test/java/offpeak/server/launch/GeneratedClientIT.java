package offpeak.server.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import offpeak.testing.BusyCells;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes a client with openapi-generator, which the build fetches, and does the main job with it.
 */
class GeneratedClientIT {
  private static final String GENERATOR = "target/tools/openapi-generator-cli.jar";

  @TempDir Path folder;

  @Test
  void aGeneratedClientUploadsSolvesAndDownloads() throws Exception {
    TestTeam team = TestTeam.create();
    var api = team.join("analyst").api();
    Files.write(
        folder.resolve("api.json"), api.given().get("/q/openapi?format=json").asByteArray());
    Path scenario = Files.write(folder.resolve("town.json"), BusyCells.of("A", "B").file());
    generate();
    compile();

    URL[] classes = {folder.resolve("classes").toUri().toURL()};
    try (URLClassLoader client = new URLClassLoader(classes, getClass().getClassLoader())) {
      Object schedule =
          client
              .loadClass("MainJob")
              .getMethod("schedule", String.class, String.class, long.class, Path.class)
              .invoke(null, api.url(), api.token(), team.id(), scenario);
      assertThat(schedule.toString().lines().skip(1))
          .isNotEmpty()
          .allMatch(row -> row.contains("2999-03-2"));
    }
  }

  private void generate() throws IOException, InterruptedException {
    Process generator =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                GENERATOR,
                "generate",
                "--generator-name=java",
                "--library=apache-httpclient",
                "--additional-properties=useJakartaEe=true,openApiNullable=false",
                "--global-property=apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                "--input-spec=" + folder.resolve("api.json"),
                "--output=" + folder)
            .redirectErrorStream(true)
            .start();
    String log = new String(generator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(generator.waitFor()).as(log).isZero();
  }

  private void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", folder + "/classes"));
    arguments.add("src/test/resources/client/MainJob.java");
    try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
      files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
  }
}
