package offpeak.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Contract;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.simulation.Response;
import org.junit.jupiter.api.Test;

class CityTest {
  private static final Scenario CITY = City.generate(CityOptions.DEFAULT);
  private static final Network NETWORK = CITY.network();

  @Test
  void hasThePapersSizeWithCoordinatesAndBackground() {
    assertThat(NETWORK.cells()).hasSize(43).allMatch(cell -> cell.lat() != null);
    assertThat(CITY.customers().people()).isEqualTo(2600);
    assertThat(NETWORK.contracts()).extracting(Contract::id).containsExactly("standard", "premium");
    assertThat(NETWORK.applications())
        .extracting(Application::id)
        .containsExactlyInAnyOrder("download", "web", "streaming");
  }

  @Test
  void isCongestedAtItsPeaksAndQuietAtNight() {
    Loads baseline = Response.baseline(CITY);

    assertThat(Score.of(NETWORK, baseline).overload()).isPositive();
    assertThat(users(baseline, 21)).isGreaterThan(5 * users(baseline, 3));
  }

  private static int users(Loads priced, int slot) {
    return IntStream.range(0, NETWORK.cells().size())
        .map(cell -> NETWORK.node(cell, slot))
        .map(node -> priced.total(node) + NETWORK.background().total(node))
        .sum();
  }
}
