package offpeak.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offpeak.server.database.DataFolder;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.EmbeddedDatabase;
import offpeak.testing.Api;
import offpeak.testing.TwoCells;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive outside the checkout, and the compose file's commands run from it without Docker. */
class ArchiveIT {
  private static final String TOKEN = "archive-test-token-0123456789abcdef0123456789";
  private static final Pattern READY = Pattern.compile("is ready at (\\S+)\\n");

  @TempDir static Path folder;
  private static Path launcher;
  private final List<Process> services = new ArrayList<>();

  @BeforeAll
  static void unpack() throws IOException {
    Path home = Files.createDirectory(folder.resolve("any folder"));
    try (DirectoryStream<Path> archives = Files.newDirectoryStream(Path.of("target"), "*.tar.gz")) {
      Path archive = archives.iterator().next().toAbsolutePath();
      Ran.in(home, Map.of(), "tar", "-xzf", archive, "--strip-components=1").succeeded();
    }
    launcher = Files.createSymbolicLink(folder.resolve("offpeak"), home.resolve("offpeak"));
  }

  @AfterEach
  void stopServices() {
    services.forEach(Process::destroy);
    services.forEach(service -> service.onExit().join());
  }

  @Test
  void runsCommandsAndHoldsNoPeerOrTestLibrary() throws IOException {
    Ran.in(folder, Map.of(), launcher, "generate", "--customers", 40, "-o", "c.json").succeeded();
    Ran.in(folder, Map.of(), launcher, "solve", "c.json", "--method", "optimal", "-o", "r.json")
        .succeeded();

    assertThat(folder.resolve("r.json")).content().contains("\"upper_bound\"");
    assertThat(Ran.in(folder, Map.of(), launcher, "solve", "none.json").status()).isEqualTo(2);
    try (Stream<Path> files = Files.walk(folder.resolve("any folder"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .contains("LICENSE", "README.md", "quarkus-run.jar")
          .noneMatch(name -> name.matches(".*(ortools|playwright|junit).*"));
    }
  }

  @Test
  void aJobTooLargeForTheHeapIsRefusedWithWhatItNeeds() throws IOException {
    Ran.in(folder, Map.of(), launcher, "generate", "--customers", 60_000, "-o", "large.json")
        .succeeded();

    Ran refused =
        Ran.in(folder, Map.of("OFFPEAK_JAVA_OPTS", "-Xmx32m"), launcher, "solve", "large.json");

    assertThat(refused.status()).as(refused.output()).isEqualTo(2);
    assertThat(refused.output()).contains("needs a heap of about", "OFFPEAK_JAVA_OPTS=-Xmx");
  }

  @Test
  void theComposeFilesServerAndWorkerSolveARun(@TempDir Path data) throws IOException {
    try (EmbeddedDatabase database = EmbeddedDatabase.start(new DataFolder(data.resolve("db")))) {
      String server = start(ComposeTest.service("server"), database.login());
      String worker = start(ComposeTest.service("worker"), database.login());
      Api api = new Api(server, TOKEN);

      long run = api.solve(TwoCells.upload(api, "Composed"), TwoCells.HALF_PRICE);

      assertThat(api.get("/api/runs/{id}/result", run).getDouble("simulated.spend.mean"))
          .isEqualTo(6);
      uploadsWhereTheUsualFolderIsTaken(api, api.get("/api/runs/{id}", run).getLong("scenario"));
      Path healthCheck = Path.of("docker/ready").toAbsolutePath();
      for (String url : List.of(server, worker)) {
        Ran.in(folder, Map.of(), healthCheck, URI.create(url).getPort()).succeeded();
      }
      stopServices();
    }
  }

  private static void uploadsWhereTheUsualFolderIsTaken(Api api, long scenario) throws IOException {
    Files.createFile(folder.resolve("uploads"));
    byte[] file = api.given().get("/api/scenarios/{id}/file", scenario).asByteArray();
    api.given()
        .multiPart("file", "again.json", file)
        .post("/scenarios/upload")
        .then()
        .statusCode(303);
  }

  /** Starts a service's command, but on a free port of loopback, and returns its address. */
  private String start(JsonNode service, DatabaseLogin login) throws IOException {
    Map<String, String> environment = new HashMap<>();
    environment.put("OFFPEAK_DB_URL", login.url());
    environment.put("OFFPEAK_DB_USER", login.user());
    environment.put("OFFPEAK_DB_PASSWORD", login.password());
    environment.put("OFFPEAK_ADMIN_TOKEN", TOKEN);
    environment.put(
        "OFFPEAK_JAVA_OPTS",
        "-XX:TieredStopAtLevel=1 -Doffpeak.demo=false -Djava.io.tmpdir=" + folder);
    assertThat(service.get("environment").fieldNames())
        .toIterable()
        .containsAll(environment.keySet());
    List<String> line = new ArrayList<>(List.of(launcher.toString()));
    service.get("command").forEach(word -> line.add(word.asText().replace("0.0.0.0", "127.0.0.1")));
    if (!line.contains("--port")) {
      line.addAll(List.of("--port", "8080"));
    }
    line.set(line.indexOf("--port") + 1, "0");
    Path log = folder.resolve(line.get(1) + ".log");
    Process process =
        Ran.process(folder, environment, line.toArray()).redirectOutput(log.toFile()).start();
    services.add(process);
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> !process.isAlive() || READY.matcher(Files.readString(log)).find());
    Matcher ready = READY.matcher(Files.readString(log));
    assertThat(ready.find()).as(Files.readString(log)).isTrue();
    return ready.group(1);
  }
}
