package offpeak.business;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Economics;
import offpeak.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradesTest {
  private static Network network(Economics economics, String... cells) {
    return Network.of(
            new Day(1, 60, Day.UTC),
            "EUR",
            List.of(Contract.STANDARD),
            List.of(new Application("data", false, 5.0)),
            Stream.of(cells).map(id -> new Cell(id, 100, 32)).toList())
        .withEconomics(economics);
  }

  @Test
  void aBusyLoadThatFallsFrom95To85SavesThreeFifthsOfAYear() {
    Network network = network(new Economics(null, 10_000.0, 0.2), "a");
    assertThat(Upgrades.of(network, List.of(95.0), List.of(85.0)).saving())
        .isCloseTo(6_101, within(0.5));
    assertThat(Upgrades.of(network, List.of(85.0), List.of(95.0)).saving())
        .isCloseTo(-6_101, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "95, 85, 0.2, Upgrade deferred by 7 months, true",
    "110, 80, 0.2, Relieved, true",
    "150, 140, 0.2, Needs an upgrade anyway, false",
    "110, 103, 0.2, Needs an upgrade anyway, true",
    "83.5, 83.3, 0.2, Needs an upgrade anyway, false",
    "70, 90, 0.2, Made worse, false",
    "120, 130, 0.2, Made worse, false",
    "100, 99, 0, Relieved, true",
    "99, 100, 0, Made worse, false"
  })
  void verdicts(double without, double with, double growth, String verdict, boolean canBeSaved) {
    Upgrade upgrade = new Upgrade(new Cell("a", 100, 32), without, with, growth);
    assertThat(upgrade.isCongested()).isTrue();
    assertThat(upgrade.verdict()).isEqualTo(verdict);
    assertThat(upgrade.canBeSaved()).isEqualTo(canBeSaved);
  }

  @Test
  void onlyCongestedCellsAreListedAndNoCostIsMadeUp() throws IOException {
    Network network = network(Economics.UNKNOWN, "quiet", "full", "=1+1", "empty");
    Upgrades upgrades =
        Upgrades.of(network, List.of(50.0, 150.0, 95.0, 0.0), List.of(60.0, 150.0, 85.0, 0.0));
    assertThat(upgrades.saving()).isNull();
    assertThat(upgrades.worthAimingAt()).containsExactly("=1+1");
    assertThat(upgrades.summary())
        .endsWith(
            "2 cells are full within a year: 1 can be upgraded later and 1 needs an upgrade anyway.");
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    upgrades.writeCsv(csv);
    assertThat(csv.toString(UTF_8).lines().skip(1))
        .containsExactly(
            "'=1+1,,,100,95,85,3.38,10.7,,EUR,deferred,Upgrade deferred by 7 months",
            "full,,,100,150,150,0,0,,EUR,upgrade,Needs an upgrade anyway");
  }
}
