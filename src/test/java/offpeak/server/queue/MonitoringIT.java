package offpeak.server.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import offpeak.testing.Api;
import offpeak.testing.Metrics;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** What a new server shows of itself: the demo, its health and its metrics. */
class MonitoringIT {
  private final Api api = Api.admin();

  @Test
  void readinessCoversTheQueueAndIsOpenToAll() {
    api.anonymous()
        .get("/q/health/ready")
        .then()
        .statusCode(200)
        .body("status", equalTo("UP"), "checks.name", hasItem("Run queue"));
  }

  @Test
  void metricsCountSolvesByMethodAndOutcome() {
    String solves = "offpeak_run_duration_seconds_count{method=\"load-rule\",outcome=\"succeeded\"";
    double before = Metrics.of(api).sum(solves);

    api.solve(api.upload(Scenarios.fiveCustomers()), "{\"method\": \"load-rule\", \"days\": 0}");

    await().until(() -> Metrics.of(api).sum(solves) > before);
    assertThat(Metrics.of(api).text())
        .contains(
            "agroal_active_count",
            "offpeak_runs_queued ",
            "offpeak_runs_running ",
            "offpeak_queue_age_seconds ",
            "offpeak_workers_busy ",
            "offpeak_heap_reserved_bytes ",
            "offpeak_run_wait_seconds_count ",
            "offpeak_scenario_save_seconds_sum ",
            "offpeak_scenario_load_seconds_sum ");
    api.anonymous().get("/q/metrics").then().statusCode(401);
  }
}
