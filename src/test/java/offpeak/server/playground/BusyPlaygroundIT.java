package offpeak.server.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import offpeak.model.CustomersBuilder;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;

class BusyPlaygroundIT {
  /** More than the lane has places, and than the server has database connections. */
  private static final int QUESTIONS = 36 + Runtime.getRuntime().availableProcessors() / 4;

  private final Api api = Api.admin();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void slowQuestionsHoldUpNeitherPagesNorRunsNorPaintingAndGiveWayToNewerOnes() {
    long small = api.upload(Scenarios.fiveCustomers());
    String slow = "{\"scenario\": %s, \"method\": \"majorization\"}".formatted(api.upload(crowd()));
    List<CompletableFuture<Integer>> statuses = new ArrayList<>();
    for (int channel = 0; channel < QUESTIONS; channel++) {
      statuses.add(ask("trace?turn=1&channel=busy" + channel, slow));
    }
    try {
      await()
          .atMost(Duration.ofSeconds(50))
          .until(() -> statuses.stream().anyMatch(status -> status.getNow(0) == 429));
      assertThat(api.given().get("/scenarios/{id}", small).statusCode()).isEqualTo(200);
      api.solve(small, "{\"method\": \"optimal\"}");
      assertThat(ask("evaluation", "{\"day\": {\"scenario\": " + small + "}}").join())
          .isEqualTo(200);
    } finally {
      for (int channel = 0; channel < QUESTIONS; channel++) {
        ask("arrangement?turn=2&channel=busy" + channel, "{}").join();
      }
    }
    assertThat(statuses).map(CompletableFuture::join).containsOnly(409, 429);
    assertThat(ask("trace", "{}").join()).isEqualTo(200);
  }

  /** Minutes of unit moves. */
  private static Scenario crowd() {
    Network network = Scenarios.random(1).cells(1).slots(288).build().network();
    CustomersBuilder customers = new CustomersBuilder(network);
    customers.customer("crowd", 0, 100_000, new int[288]).demand(0, 1, 1, new double[288]);
    return new Scenario("A slow descent", network, customers.build());
  }

  private CompletableFuture<Integer> ask(String question, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(api.url() + "/api/playground/" + question))
            .header("Authorization", "Bearer " + api.token())
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    return client
        .sendAsync(request, HttpResponse.BodyHandlers.discarding())
        .thenApply(HttpResponse::statusCode);
  }
}
