package offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import offpeak.model.Behaviour;
import offpeak.model.Scenario;
import offpeak.testing.RecordedWeeks;
import offpeak.testing.Towns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void amountsComeFromOptionsAndTheFormatFromTheEnding() throws IOException {
    Path town = Cli.save(Towns.town("Town", Towns.SITES), folder.resolve("town.json"));
    Path result = folder.resolve("result.json");
    Cli.run("solve", town, "--levels", "20", "--budget", "16", "--days", 0, "--out", result)
        .succeeded();
    assertThat(Cli.run("report", town, result).succeeded().out()).contains("<!doctype html>");
    JsonNode json = Cli.run("report", town, result, "--format=json", "--upgrade-cost=5000").json();
    assertThat(json.at("/yearly/result_by_upgrades/mean").asDouble()).isCloseTo(-840, within(1e-6));
    assertThat(json.at("/recommendation/decision").asText()).isEqualTo("stop");
    Path csv = folder.resolve("upgrades.csv");
    Cli.run("report", town, result, "--out", csv).succeeded();
    assertThat(csv).content().contains("North,45,5,12,18,10,0,12,,EUR,relieved");
    Cli.run("report", town, result, "--format", "pdf").wasRefused("html, json, csv");
    Cli.run("report", town, result, "--upgrade-cost", "-1").wasRefused("upgrade_cost");
  }

  @Test
  void aBacktestCountsOnlyForTheScenarioThatItPlayed() throws IOException {
    Scenario weeks = new RecordedWeeks(true, 120).dates(3, 1);
    Path same = Cli.save(weeks, folder.resolve("same.json"));
    Path result = folder.resolve("result.json");
    Cli.run("solve", same, "--method=load-rule", "--levels=20", "--days=6", "--out", result)
        .succeeded();
    Scenario changed = weeks.withNetwork(weeks.network().withBehaviour(Behaviour.EXACT));
    Path other = Cli.save(changed, folder.resolve("other.json"));
    assertThat(isBacktested(same, result)).isTrue();
    assertThat(isBacktested(other, result)).isFalse();
  }

  private static boolean isBacktested(Path scenario, Path result) throws IOException {
    return Cli.run("report", scenario, result, "--format=json")
        .json()
        .get("backtested")
        .asBoolean();
  }
}
