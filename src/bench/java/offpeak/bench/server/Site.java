package offpeak.bench.server;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.TestServer;
import offpeak.work.Work;

/** A new server that holds a generated city. */
final class Site implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  final TestServer server = TestServer.server();
  final long scenario;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String cell;

  Site(int cells, int customers) throws IOException {
    this(cells, customers, 0);
  }

  /** With no dates, the city has one day. */
  Site(int cells, int customers, int dates) throws IOException {
    // Not the options of the tests, which do without the optimising compiler.
    String options = Objects.requireNonNullElse(System.getenv("OFFPEAK_JAVA_OPTS"), "-Xmx3g");
    server.environment("OFFPEAK_JAVA_OPTS", options).start();
    Scenario city =
        City.generate(
            CityOptions.DEFAULT.withSize(cells, customers),
            Stream.iterate(LocalDate.of(2027, 3, 1), date -> date.plusDays(1))
                .limit(dates)
                .toList(),
            Work.unwatched());
    cell = URLEncoder.encode(city.network().cells().get(cells / 2).id(), StandardCharsets.UTF_8);
    scenario = upload(city);
  }

  /** The whole number at a position of a program's arguments. */
  static int argument(String[] arguments, int position, int ifAbsent) {
    return position < arguments.length ? Integer.parseInt(arguments[position]) : ifAbsent;
  }

  Api api() {
    return server.api();
  }

  private long upload(Scenario city) throws IOException {
    Path file = Files.createTempFile("offpeak-city", ".json");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        ScenarioFile.write(city, out);
      }
      return api()
          .given()
          .contentType("application/octet-stream")
          .body(file.toFile())
          .post("/api/scenarios")
          .then()
          .statusCode(201)
          .extract()
          .jsonPath()
          .getLong("id");
    } finally {
      Files.delete(file);
    }
  }

  /** Solves the city twice, and returns the addresses that an analyst then opens, by name. */
  Map<String, String> solveAndListPages() {
    long run = api().solve(scenario, "{\"method\": \"robust\"}");
    long other = api().solve(scenario, "{\"method\": \"off-peak\"}");
    Map<String, String> pages = new LinkedHashMap<>();
    pages.put("scenario list", "/");
    pages.put("scenario", "/scenarios/" + scenario);
    pages.put("run", "/runs/" + run);
    pages.put("run: evidence", "/runs/" + run + "?part=evidence");
    String views = "/api/runs/" + run + "/views/";
    pages.put("run: map", views + "map");
    pages.put("run: cell", views + "cell?cell=" + cell);
    pages.put("run: slot", views + "slot?slot=18");
    pages.put("run: worst cells", views + "worst-cells");
    pages.put("comparison", "/compare?runs=" + run + "," + other);
    pages.put("comparison: map", "/api/compare/map?runs=" + run + "," + other);
    return pages;
  }

  /** Asks as a browser does, and returns the bytes sent. Any answer but 200 is a failure. */
  int open(String address) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.url() + address))
            .header("Authorization", "Bearer " + server.adminToken())
            .header("Accept", address.startsWith("/api/") ? "application/json" : "text/html")
            .header("Accept-Encoding", "gzip")
            .timeout(PATIENCE)
            .build();
    HttpResponse<byte[]> answer = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
    if (answer.statusCode() != 200) {
      throw new IOException(address + " answered " + answer.statusCode());
    }
    return answer.body().length;
  }

  @Override
  public void close() {
    server.close();
  }
}
