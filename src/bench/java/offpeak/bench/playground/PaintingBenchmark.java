package offpeak.bench.playground;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Times the answer to a painted change in the commuter city (43 cells, 2,600 customers), over HTTP.
 * It starts from robust's schedule and repaints one square each time. The arguments are the address
 * of a running server and a token.
 */
public final class PaintingBenchmark {
  private static final int WARM_UP = 10;
  private static final int CHANGES = 100;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String server;
  private final String token;

  private PaintingBenchmark(String server, String token) {
    this.server = server;
    this.token = token;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new PaintingBenchmark(arguments[0], arguments[1]).run();
  }

  private void run() throws IOException, InterruptedException {
    JsonNode schedule = ask("solution", Map.of("method", "robust")).get("schedule");
    SplittableRandom random = new SplittableRandom(1);
    double[] millis = new double[WARM_UP + CHANGES];
    for (int change = 0; change < millis.length; change++) {
      ArrayNode percent = (ArrayNode) schedule.get(0).get("percent");
      percent.set(random.nextInt(percent.size()), 20);
      long started = System.nanoTime();
      ask("evaluation", Map.of("schedule", schedule));
      millis[change] = (System.nanoTime() - started) / 1e6;
    }
    double[] sorted = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "a painted change: first %.0f ms, median %.0f ms, 95th percentile %.0f ms%n",
        millis[0],
        sorted[CHANGES / 2],
        sorted[CHANGES * 95 / 100]);
  }

  private JsonNode ask(String question, Object body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server + "/api/playground/" + question))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
            .build();
    HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() != 200) {
      throw new IOException(answer.body());
    }
    return JSON.readTree(answer.body());
  }
}
