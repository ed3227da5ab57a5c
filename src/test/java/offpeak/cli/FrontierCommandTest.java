package offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offpeak.model.Behaviour;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontierCommandTest {
  @TempDir private Path folder;
  private Path town;

  @BeforeEach
  void saveTown() throws IOException {
    town =
        Cli.save(
            Scenarios.random(2).customers(40).graded().behaviour(Behaviour.EXACT).build(),
            folder.resolve("town.json"));
  }

  @Test
  void eachPointIsWhatSolveGivesForItsBudget() throws IOException {
    JsonNode points = Cli.run("frontier", town, "--budgets", "none,2%,2%").json().get("points");

    assertThat(points)
        .map(point -> point.get("method").asText())
        .containsExactly("robust", "load-rule", "off-peak", "robust", "load-rule", "off-peak");
    for (int at = 0; at < points.size(); at++) {
      JsonNode point = points.get(at);
      String budget = at < 3 ? "2%" : "none";
      JsonNode solved =
          Cli.run("solve", town, "--method", point.get("method").asText(), "--budget", budget)
              .json();
      assertThat(point.get("budget")).isEqualTo(solved.at("/settings/budget"));
      assertThat(point.at("/simulated/gain")).isEqualTo(solved.at("/simulated/gain"));
      assertThat(point.at("/simulated/spend")).isEqualTo(solved.at("/simulated/spend"));
    }
  }

  @Test
  void scalesTheOptimumDownToEachBudget() throws IOException {
    JsonNode points =
        Cli.run("frontier", town, "--methods", "optimal", "--budgets", "0,0.5%,none")
            .json()
            .get("points");

    JsonNode solved = Cli.run("solve", town, "--method", "optimal").json();
    assertThat(points.at("/0/simulated/spend/mean").asDouble()).isZero();
    assertThat(points.at("/1/simulated/spend_share/mean").asDouble()).isBetween(0.004, 0.005);
    assertThat(points.at("/2/simulated/spend")).isEqualTo(solved.at("/simulated/spend"));
  }

  @Test
  void writesARangeAsCsv() throws IOException {
    Path file = folder.resolve("frontier.csv");

    Cli.run("frontier", town, "--methods", "load-rule", "--budgets", "0.1,0.2,...,0.4", "-o", file)
        .succeeded();

    assertThat(Files.readAllLines(file))
        .map(line -> line.replaceFirst("^([^,]*,[^,]*,[^,]*),.*", "$1"))
        .containsExactly(
            "method,budget,currency",
            "load-rule,0.1,EUR",
            "load-rule,0.2,EUR",
            "load-rule,0.3,EUR",
            "load-rule,0.4,EUR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --budgets | 1%,lots         | "lots"
          --budgets | 1%,-2%          | 0 or more
          --budgets | 2,000           | write 2000
          --budgets | 1%,...,5%       | two budgets before it
          --budgets | 1%,3%,...,6%    | do not rise to 6%
          --budgets | 1%,2%,...,500   | do not rise to 500
          --budgets | 1,2,...,1000000 | at most 20
          --methods | best            | method must be one of
          --methods | manual          | nothing to solve
          --format  | xml             | one of json, csv
          --days    | 0               | days cannot be 0
          """)
  void refusesBadOptions(String option, String value, String words) {
    Cli.run("frontier", town, option, value).wasRefused(words);
  }
}
