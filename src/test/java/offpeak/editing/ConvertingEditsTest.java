package offpeak.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Application;
import offpeak.model.Customers;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.simulation.Baseline;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertingEditsTest {
  private static final CityOptions TOWN = CityOptions.DEFAULT.withSize(4, 60);
  private static final Instant WINTER = Instant.parse("2027-01-15T12:00:00Z");
  private static final ZoneId SHANGHAI = ZoneId.of("Asia/Shanghai");
  private static final Scenario DAY = City.generate(TOWN);

  private static Scenario town(String dates) {
    return City.generate(TOWN, DateChoice.parse(dates).listed(), Work.unwatched());
  }

  /** The users of each cell at each instant. */
  private static Map<String, Integer> users(Scenario scenario) {
    Network network = scenario.network();
    Baseline baseline = Baseline.of(scenario);
    Map<String, Integer> users = new HashMap<>();
    for (int day = 0; day < baseline.days(); day++) {
      for (int node = 0; node < network.nodes(); node++) {
        Instant instant =
            network
                .dates()
                .get(day)
                .atTime(network.slotOf(node), 0)
                .atZone(network.day().timezone())
                .toInstant();
        users.put(network.cellOf(node).id() + " " + instant, baseline.users(day, node));
      }
    }
    return users;
  }

  @ParameterizedTest
  @CsvSource({"Asia/Shanghai,2 3 9", "America/New_York,1 2 8"})
  void loadsKeepTheirInstantsOnTheDatesThatStayWhole(String zone, String days) {
    Scenario paris = town("2027-03-01..2027-03-03,2027-03-08..2027-03-09");
    Scenario moved = ZoneMove.to(paris, ZoneId.of(zone), WINTER);

    assertThat(moved.network().dates())
        .map(LocalDate::getDayOfMonth)
        .map(String::valueOf)
        .containsExactly(days.split(" "));
    assertThat(users(paris)).containsAllEntriesOf(users(moved));
  }

  @Test
  void oneDayIsTurnedRoundAndCanBeTurnedBack() {
    Scenario moved = ZoneMove.to(DAY, SHANGHAI, WINTER);

    assertThat(Baseline.of(moved).users(0, 1)).isEqualTo(Baseline.of(DAY).users(0, 18));
    assertThat(ZoneMove.to(moved, DAY.network().day().timezone(), WINTER)).isEqualTo(DAY);
  }

  @Test
  void refusesAMoveThatSplitsSlotsOrLeavesNoDate() {
    assertThatThrownBy(() -> ZoneMove.to(DAY, ZoneId.of("Asia/Kolkata"), WINTER))
        .hasMessageContaining("270 minutes from Europe/Paris");
    assertThatThrownBy(() -> ZoneMove.to(town("2027-03-01,2027-03-03"), SHANGHAI, WINTER))
        .hasMessageContaining("no date would be whole");
  }

  @Test
  void aNewPriceKeepsWhatAPercentageIsWorth() {
    Application cheap = new Application("download", false, 0.05);
    Customers before = DAY.customers();
    Customers after = ApplicationEdits.changeKeepingResponse(DAY, "download", cheap).customers();

    assertThat(IntStream.range(0, before.demands()))
        .allMatch(demand -> after.sensitivity(demand) == 100 * before.sensitivity(demand));
    assertThat(ApplicationEdits.change(DAY, "download", cheap).customers()).isEqualTo(before);
  }
}
