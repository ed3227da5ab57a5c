package offpeak.server.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import offpeak.testing.BusyCells;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the scripts of docs/publishing.md as they stand there. */
class RecipesIT {
  private static final Desk DESK = Desk.create();
  private static final long AB_20 = BusyCells.of("A", "B").solve(DESK.analyst(), 20);
  private static final ObjectMapper JSON = new ObjectMapper();

  /** How a proxy between the script and the server spoils a download. */
  private enum Fault {
    NONE,
    CUTS_THE_CONNECTION,
    ENDS_AS_IF_WHOLE
  }

  @TempDir private Path folder;
  private final HttpServer standIn =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final String standInUrl = "http://localhost:" + standIn.getAddress().getPort();
  private final List<Integer> statuses = new CopyOnWriteArrayList<>();
  private final List<ObjectNode> catalog = new CopyOnWriteArrayList<>();
  private volatile Fault fault = Fault.NONE;

  RecipesIT() throws IOException {
    standIn.createContext("/api/", this::relay);
    standIn.createContext("/v4/productOfferingPrice", this::serveCatalog);
    standIn.start();
  }

  @AfterEach
  void stop() {
    standIn.stop(0);
  }

  @Test
  void aBrokenDownloadLeavesTheLastWholeFileAndIsFetchedAgain() throws Exception {
    Map<String, String> settings = Map.of("OFFPEAK", standInUrl, "DATE", "2100-03-01");
    Path file = folder.resolve("schedule.csv");
    assertThat(run("fetch-schedule", settings)).isZero();
    DESK.publish(AB_20, "2100-03-01", "2100-03-01", Map.of());

    for (Fault spoiling : List.of(Fault.CUTS_THE_CONNECTION, Fault.ENDS_AS_IF_WHOLE)) {
      fault = spoiling;
      assertThat(run("fetch-schedule", settings)).isNotZero();
      assertThat(Files.readAllLines(file)).hasSize(1);
    }
    fault = Fault.NONE;
    assertThat(run("fetch-schedule", settings)).isZero();
    assertThat(run("fetch-schedule", settings)).isZero();

    assertThat(Files.readAllLines(file)).hasSize(3).last().asString().endsWith(",20,1,EUR");
    assertThat(statuses).containsExactly(200, 200, 200, 200, 304);
  }

  private void relay(HttpExchange exchange) throws IOException {
    Response answer =
        DESK.operations()
            .given()
            .header(
                "If-None-Match",
                Objects.toString(exchange.getRequestHeaders().getFirst("If-None-Match"), ""))
            .get(exchange.getRequestURI().toString());
    statuses.add(answer.statusCode());
    if (answer.statusCode() == 200) {
      List.of("ETag", "Offpeak-Rows")
          .forEach(name -> exchange.getResponseHeaders().add(name, answer.header(name)));
      byte[] whole = answer.asByteArray();
      int sent = whole.length - (fault == Fault.NONE ? 0 : 4);
      exchange.sendResponseHeaders(200, fault == Fault.CUTS_THE_CONNECTION ? whole.length : sent);
      exchange.getResponseBody().write(whole, 0, sent);
      exchange.getResponseBody().flush();
    } else {
      exchange.sendResponseHeaders(answer.statusCode(), -1);
    }
    // This fails where bytes are still owed, and the stand-in then drops the connection.
    exchange.getResponseBody().close();
  }

  @Test
  void overlappingPollsLeaveTheCatalogWithEachPriceOnceAndRetireWhatWasWithdrawn()
      throws Exception {
    assumeTrue(new ProcessBuilder("sh", "-c", "command -v jq").start().waitFor() == 0, "needs jq");
    long id = DESK.publish(AB_20, "2101-03-01", "2101-03-03", Map.of());
    feed("2101-03-01", "2101-03-02");
    DESK.withdrawal(id, "2101-03-02").statusCode(200);
    DESK.publish(AB_20, "2101-03-02", "2101-03-02", Map.of());
    feed("2101-03-01", "2101-03-03");

    assertThat(catalog)
        .filteredOn(price -> price.at("/place/0/id").asText().equals("A"))
        .map(price -> price.get("name").asText() + " " + price.path("lifecycleStatus").asText())
        .containsExactly(
            "20% off data (standard) in A from 2101-03-01T06:00:00+00:00 ",
            "20% off data (standard) in A from 2101-03-02T06:00:00+00:00 Retired",
            "20% off data (standard) in A from 2101-03-02T06:00:00+00:00 ");
    assertThat(catalog.get(0).at("/prodSpecCharValueUse/0/productSpecification/id").asText())
        .isEqualTo("s1");
  }

  private void feed(String date, String until) throws Exception {
    Map<String, String> settings =
        Map.of(
            "OFFPEAK",
            DESK.operations().url(),
            "CATALOG",
            standInUrl + "/v4",
            "SPECIFICATION",
            "s1",
            "DATE",
            date,
            "UNTIL",
            until);
    assertThat(run("feed-catalog", settings)).isZero();
  }

  private void serveCatalog(HttpExchange exchange) throws IOException {
    List<ObjectNode> found = List.of();
    String path = exchange.getRequestURI().getPath();
    switch (exchange.getRequestMethod()) {
      case "POST" ->
          catalog.add(
              ((ObjectNode) JSON.readTree(exchange.getRequestBody()))
                  .put("id", "" + catalog.size()));
      case "PATCH" ->
          catalog
              .get(Integer.parseInt(path.substring(path.lastIndexOf('/') + 1)))
              .setAll((ObjectNode) JSON.readTree(exchange.getRequestBody()));
      default ->
          found =
              catalog.stream()
                  .filter(price -> exchange.getRequestURI().getQuery().equals(query(price)))
                  .toList();
    }
    exchange.sendResponseHeaders(200, 0);
    JSON.writeValue(exchange.getResponseBody(), found);
  }

  private static String query(ObjectNode price) {
    return "name=" + price.get("name").asText() + "&version=" + price.get("version").asText();
  }

  private int run(String name, Map<String, String> settings) throws Exception {
    String page = Files.readString(Path.of("docs/publishing.md"));
    int start = page.indexOf("# " + name + ":");
    ProcessBuilder script =
        new ProcessBuilder("sh", "-c", page.substring(start, page.indexOf("```", start)))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile());
    script.environment().putAll(settings);
    script.environment().putAll(Map.of("TOKEN", DESK.operations().token(), "no_proxy", "*"));
    return script.start().waitFor();
  }
}
