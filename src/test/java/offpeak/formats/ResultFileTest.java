package offpeak.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.model.BadInputException;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.solver.Solver;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFileTest {
  private static final Network NETWORK = Scenarios.fiveCustomers().network();
  private static final String LEAST =
      """
      {"format": 1, "discounts": [
        {"application": "download", "contract": "standard", "cell": "A", "slot": 2, "discount": 0.5}]}
      """;

  @Property(seed = "4", tries = 10)
  void comesBackEqual(@ForAll long seed, @ForAll boolean plans) throws IOException {
    Scenario scenario = Scenarios.random(seed).contracts(2).background(3).graded().build();
    Settings settings =
        Settings.DEFAULT.withMethod(plans ? Method.OPTIMAL : Method.OFF_PEAK).withDays(5);
    Result result = Solver.solve(scenario, settings, Work.unwatched());
    ByteArrayOutputStream file = new ByteArrayOutputStream();

    ResultFile.write(result, scenario.network(), file);

    assertThat(read(file.toString(UTF_8), scenario.network())).isEqualTo(result);
  }

  @Test
  void needsOnlyTheDiscounts() {
    Result result = read(LEAST, NETWORK);

    assertThat(result.schedule().toArray()[0]).containsExactly(0, 0, 0.5);
    assertThat(result.settings().method()).isEqualTo(Method.MANUAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "A"         | "B"                              | unknown cell "B"
          "standard"  | "gold"                           | unknown contract "gold"
          "download"  | "video"                          | unknown application "video"
          "slot": 2   | "slot": 3                        | slot
          0.5         | -0.5                             | discount
          "format": 1 | "format": 2                      | newer
          "format": 1 | "format": 1, "currency": "USD"   | prices are in EUR
          "format": 1 | "format": 1, "slot_minutes": 60  | slots of 60 minutes
          """)
  void aScheduleForAnotherNetworkIsRefused(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(LEAST.replace(good, bad), NETWORK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static Result read(String file, Network network) {
    return ResultFile.read(new ByteArrayInputStream(file.getBytes(UTF_8)), network);
  }
}
