import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.RunsApi;
import org.openapitools.client.api.ScenariosApi;
import org.openapitools.client.model.Run;
import org.openapitools.client.model.RunStart;
import org.openapitools.client.model.RunStatus;

/** From a scenario file to a schedule, by a generated client alone. */
public final class MainJob {
  private MainJob() {}

  public static String schedule(String url, String token, long team, Path file) throws Exception {
    ApiClient client = new ApiClient().setBasePath(url);
    client.setBearerToken(token);
    RunsApi runs = new RunsApi(client);
    long scenario = new ScenariosApi(client).scenarioApiUpload(file.toFile(), team).getId();

    RunStart start = new RunStart().method("robust").budget("none").levels(List.of(0, 20)).days(2);
    long run = runs.runStartApiStart(scenario, start).getId();
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> runs.runApiGet(run).getStatus() == RunStatus.SUCCEEDED);
    Run reused = runs.runStartApiStart(scenario, start.reuse(true));
    assertThat(reused.getId()).isEqualTo(run);
    assertThat(reused.getSummary().getBaseline().getOverload()).isPositive();

    File schedule =
        runs.scheduleApiSchedule(run, null, null, "2999-03-28", null, "csv", null, null, null);
    return Files.readString(schedule.toPath());
  }
}
