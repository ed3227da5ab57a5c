package offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.model.Scenario;
import offpeak.testing.Towns;
import offpeak.testing.Towns.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on towns whose results are known: 2 EUR off moves the 8 people of a full cell. */
class DatesCommandTest {
  private static final LocalDate THURSDAY = LocalDate.of(2027, 3, 4);
  private static final Site NORTH = new Site("North", 12, 8);
  private static final Site SOUTH = new Site("South", 12, 8);

  @TempDir Path folder;

  @Test
  void plansOnTheSelectedDatesAndTellsTheBacktest() throws IOException {
    Cli solve = solve(thursdayToSunday(), "--weekdays", "sat,sun");

    JsonNode result = solve.json();
    assertThat(result.at("/settings/dates").toString())
        .isEqualTo("[\"2027-03-06\",\"2027-03-07\"]");
    assertThat(result.at("/backtest/spend/mean").doubleValue()).isEqualTo(16);
    assertThat(result.at("/backtest/dates/1/date").asText()).isEqualTo("2027-03-07");
    assertThat(result.at("/backtest/rules/off-peak/relief"))
        .isEqualTo(result.at("/backtest/relief"));
    assertThat(solve.err())
        .contains("On a new day, expect a relief of", "It has no lead over the off-peak rule.")
        .contains("Sat 2027-03-06")
        .doesNotContain("--dates all");
  }

  @Test
  void aRunOnOneDaySaysSoAndHowToGetMore() throws IOException {
    assertThat(solve(town(NORTH)).err()).contains("for the one day", "import with --dates all");
    assertThat(solve(thursdayToSunday(), "--dates", "2027-03-05").err())
        .contains("for the one day", "That day is 2027-03-05");
    Cli.run("solve", town(NORTH), "--dates", "2027-03-05").wasRefused("one day, without a date");
  }

  @Test
  void aReplayTakesTheRunsWeekdaysUnlessDatesAreGiven() throws IOException {
    Path dates = thursdayToSunday();
    Path result = saved(solve(dates, "--weekdays", "sat,sun"));

    JsonNode same = Cli.run("simulate", dates, result).json();
    JsonNode other = Cli.run("simulate", dates, result, "--dates", "2027-03-04").json();

    assertThat(same.at("/settings/dates")).hasSize(2);
    assertThat(same.has("backtest")).isTrue();
    assertThat(other.at("/settings/dates/0").asText()).isEqualTo("2027-03-04");
    assertThat(other.has("backtest")).isFalse();
  }

  @Test
  void aReplayPassesOverMissingCellsUnlessLittleIsLeft() throws IOException {
    Path result = saved(solve(town(NORTH, SOUTH)));

    Cli replay = Cli.run("simulate", town(NORTH), result);

    assertThat(replay.json().at("/simulated/spend/mean").doubleValue()).isEqualTo(16);
    assertThat(replay.err()).contains("passes over 1 of the discounts", "no cell \"South\"");
    Cli.run("simulate", town(new Site("West", 12, 8)), result)
        .wasRefused("too little in common", "cell \"North\"");
    Cli.run("export", town(NORTH), result, "--date", "2027-03-04").wasRefused("cell \"South\"");
  }

  private static Cli solve(Path scenario, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("solve", scenario, "--levels", 20, "--budget", 32));
    words.addAll(List.of(more));
    return Cli.run(words.toArray()).succeeded();
  }

  private Path thursdayToSunday() throws IOException {
    SortedMap<LocalDate, Scenario> days = new TreeMap<>();
    THURSDAY
        .datesUntil(THURSDAY.plusDays(4))
        .forEach(date -> days.put(date, Towns.town("Town", List.of(NORTH))));
    return Cli.save(Scenario.ofDates("Town", days), folder.resolve("dates.json"));
  }

  private Path town(Site... sites) throws IOException {
    return Cli.save(
        Towns.town("Town", List.of(sites)), Files.createTempFile(folder, "town", ".json"));
  }

  private Path saved(Cli solve) throws IOException {
    return Files.write(folder.resolve("result.json"), solve.bytes());
  }
}
