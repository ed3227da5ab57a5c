package offpeak.server.routes;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of the tables in {@code src/test/resources/routes}: {@code METHOD PATH NEED [?query]
 * [body]}. The body is JSON, a form, or the word {@code multipart}. {@link Things} fills in the
 * names in braces.
 */
record Row(String method, String path, Need need, String query, String body) {
  private static final Path TABLES = Path.of("src/test/resources/routes");
  private static final Pattern LINE =
      Pattern.compile("(\\S+)\\s+(\\S+)\\s+(\\S+)\\s*(\\?\\S*|)\\s*(.*)");
  private static final Pattern ENDING =
      Pattern.compile(
          ".*/(delete|remove|revoke|discard|archive|approve|reject|withdraw|drafts/.*)");

  static List<Row> all() throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<Path> tables = Files.list(TABLES)) {
      for (Path table : tables.sorted().toList()) {
        Files.readAllLines(table).stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(Row::parse)
            .forEach(rows::add);
      }
    }
    return rows;
  }

  private static Row parse(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw new IllegalArgumentException("not METHOD PATH NEED [?query] [body]: " + line);
    }
    return new Row(
        parts.group(1), parts.group(2), Need.of(parts.group(3)), parts.group(4), parts.group(5));
  }

  Route route() {
    return new Route(method, path);
  }

  boolean changes() {
    return !method.equals("GET");
  }

  /** The thing that a call which is allowed leaves unfit for the next. */
  Optional<String> usesUp() {
    boolean ends = method.equals("DELETE") || (changes() && ENDING.matcher(path).matches());
    return ends ? Things.madeFor(path).stream().reduce((outer, inner) -> inner) : Optional.empty();
  }

  /** Whether the request names something of a team, rather than working in the caller's. */
  boolean namesAThing() {
    return Things.madeFor(path + query + body).stream().anyMatch(Things::belongsToATeam);
  }

  Response send(RequestSpecification request, Things things) {
    String content = things.fillIn(body);
    if (content.equals("multipart")) {
      request.multiPart("field", "value");
    } else if (changes()) {
      boolean json = content.isEmpty() ? path.startsWith("/api/") : content.matches("[{\\[].*");
      request.contentType(json ? ContentType.JSON : ContentType.URLENC);
      request.body(json && content.isEmpty() ? "{}" : content);
    }
    return request.urlEncodingEnabled(false).request(method, things.fillIn(path + query));
  }

  @Override
  public String toString() {
    return method + " " + path + query;
  }
}
