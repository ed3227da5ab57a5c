package offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;
  private Path five;

  @BeforeEach
  void saveScenario() throws IOException {
    five = Cli.save(Scenarios.fiveCustomers(), folder.resolve("five.json"));
  }

  @Test
  void generatesSolvesSimulatesAndExports() throws IOException {
    Path city = folder.resolve("city.json.gz");
    Path result = folder.resolve("result.json");
    Cli.run("generate", "--cells", 5, "--customers", 200, "--out", city).succeeded();

    Cli solve = Cli.run("solve", city, "--levels", "0,25,50", "--days", 10).succeeded();
    Files.write(result, solve.bytes());
    JsonNode solved = solve.json();
    JsonNode ignored = Cli.run("simulate", city, result, "--participation", 0).json();
    Cli export = Cli.run("export", city, result, "--date", "2027-01-04").succeeded();

    assertThat(solved.get("method").asText()).isEqualTo("robust");
    assertThat(solved.at("/simulated/gain/mean").doubleValue()).isPositive();
    assertThat(ignored.get("discounts")).isEqualTo(solved.get("discounts"));
    assertThat(ignored.at("/simulated/gain/mean").doubleValue()).isZero();
    assertThat(export.out().lines()).hasSize(1 + solved.get("discounts").size());
    assertThat(export.err()).contains("Europe/Paris");
    Cli none = Cli.run("export", city, result, "--date", "2027-01-04", "--weekdays", "sat,sun");
    assertThat(none.succeeded().out().lines()).hasSize(1);
    assertThat(none.err()).contains("No date is left");
  }

  @Test
  void aSeedDecidesTheCity() {
    byte[] first = Cli.run("generate", "--customers", 50, "--seed", 7).succeeded().bytes();

    assertThat(Cli.run("generate", "--customers", 50, "--seed", 7).bytes()).isEqualTo(first);
    assertThat(Cli.run("generate", "--customers", 50, "--seed", 8).bytes()).isNotEqualTo(first);
  }

  @Test
  void solvesThePapersExampleWithoutSimulatedDays() throws IOException {
    JsonNode result = Cli.run("solve", five, "--method", "optimal", "--days", 0).json();

    assertThat(result.at("/baseline/objective").doubleValue()).isEqualTo(-19);
    assertThat(result.at("/plan/objective").doubleValue()).isEqualTo(-17);
    assertThat(result.has("simulated")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --method           | best      | method must be one of
          --budget           | 5 percent | budget must be
          --budget           | -1        | budget must be 0 or more
          --levels           | 0,150     | levels
          --levels           | 0,7,...,50 | do not rise to 50
          --days             | -1        | days
          --overload-penalty | NaN       | penalty
          --exclude-cells    | Z         | unknown cell "Z"
          --exclude-slots    | 3         | slot
          --budgit           | 5%        | --budget
          """)
  void badSettingsLeaveAnEarlierResultAsItWas(String option, String value, String cause)
      throws IOException {
    Path result = Files.writeString(folder.resolve("result.json"), "earlier");

    Cli.run("solve", five, option, value, "--out", result).wasRefused(cause);

    assertThat(result).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("five.json", "result.json");
  }

  @Test
  void wrongFilesAreNamed() {
    Cli.run("solve", folder.resolve("none.json")).wasRefused("none.json");
    Cli.run("solve", folder).wasRefused("folder");
    Cli.run("solve", five, "--out", five).wasRefused("overwrite the input");
    Cli.run("solve", five, "--out", folder.resolve("none/result.json")).wasRefused("no folder");
    Cli.run("export", five, five, "--date", "2027-01-04").wasRefused("a result file is needed");
    Cli.run("export", five, five, "--date", "2027-02-29").wasRefused("--date", "2027-02-29");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate",
        "solve",
        "simulate",
        "export",
        "frontier",
        "import usage",
        "import load",
        "import tables",
        "tables"
      })
  void helpHasAnExample(String command) {
    Object[] words = (command + " --help").split(" ");

    assertThat(Cli.run(words).succeeded().out()).contains("Example", "offpeak " + command);
  }
}
