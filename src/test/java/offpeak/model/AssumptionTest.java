package offpeak.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import offpeak.testing.DatedTown;
import org.junit.jupiter.api.Test;

class AssumptionTest {
  private final Network town = DatedTown.scenario().network();

  @Test
  void eachValueHasItsOrigin() {
    Network network =
        town.withBehaviour(new Behaviour(0.2, 0.5, 0.6))
            .withOrigins(Map.of("participation", Origin.MEASURED));

    assertThat(Assumption.of(network))
        .extracting(Assumption::label, Assumption::value, Assumption::origin)
        .contains(
            tuple("Capacity", "1 of 3 cells", Origin.MEASURED),
            tuple("Capacity", "1 of 3 cells", Origin.GUESSED),
            tuple("List price", "5 EUR a request", Origin.GIVEN),
            tuple("Preference noise", "0.2", Origin.GUESSED),
            tuple("Sensitivity spread", "0.5", Origin.GIVEN),
            tuple("Participation", "60%", Origin.MEASURED));
  }

  @Test
  void aChangedMeasurementIsNoLongerOne() {
    Network measured = town.withOrigins(Map.of("participation", Origin.MEASURED));

    assertThat(measured.withBehaviour(new Behaviour(0.2, 0.3, 0.5)).origin("participation"))
        .isEqualTo(Origin.GIVEN);
    assertThat(measured.withBehaviour(new Behaviour(0.4, 0.3, 0.8)).origin("participation"))
        .isEqualTo(Origin.MEASURED);
  }

  @Test
  void theGuessesAreNamedInOneSentence() {
    assertThat(Assumption.guessesInWords(town))
        .singleElement()
        .asString()
        .contains("capacity (1 of 3 cells)", "participation (80%)")
        .doesNotContain("list price");
  }
}
