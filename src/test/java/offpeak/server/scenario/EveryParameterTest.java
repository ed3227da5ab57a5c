package offpeak.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import offpeak.editing.Differences;
import offpeak.formats.ScenarioFile;
import offpeak.intake.Samples;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.workbook.TablesImport;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.playground.day.Board;
import offpeak.playground.day.Sandbox;
import offpeak.playground.day.Sliders;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Whatever is declared reaches all that holds or compares a scenario. */
class EveryParameterTest {
  private static final Scenario PLAIN = Scenarios.random(1).build();

  @ParameterizedTest
  @EnumSource
  void survivesItsFileAndItsTables(Parameter parameter) throws IOException {
    Network measured = with(parameter).withOrigins(Map.of(parameter.key(), Origin.MEASURED));
    Scenario scenario = PLAIN.withNetwork(measured);
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    TablesWriter.of(scenario).writeZip(zip);

    Scenario fromFile = ScenarioFile.read(new ByteArrayInputStream(Scenarios.file(scenario)));
    Scenario fromTables =
        TablesImport.run(
                List.of(Samples.file("tables", zip.toByteArray())),
                ReadOptions.DETECT,
                Work.unwatched())
            .scenario();

    assertThat(measured.parameters()).containsEntry(parameter, 0.125);
    assertThat(List.of(fromFile.network(), fromTables.network())).containsOnly(measured);
  }

  @ParameterizedTest
  @EnumSource
  void showsInTheFingerprintAndTheDifferences(Parameter parameter) {
    Scenario changed = PLAIN.withNetwork(with(parameter));

    assertThat(Fingerprint.of(changed)).isNotEqualTo(Fingerprint.of(PLAIN));
    assertThat(Differences.between(PLAIN, changed))
        .singleElement()
        .asString()
        .contains(parameter.words())
        .endsWith("→ " + parameter.show(0.125));
  }

  @ParameterizedTest
  @EnumSource
  void isNoLongerMeasuredOnceItIsChanged(Parameter parameter) {
    Network measured = with(parameter).withOrigins(Map.of(parameter.key(), Origin.MEASURED));

    assertThat(measured.withParameters(measured.parameters()).origin(parameter.key()))
        .isEqualTo(Origin.MEASURED);
    assertThat(measured.withParameters(Map.of(parameter, 0.5)).origin(parameter.key()))
        .isEqualTo(Origin.GIVEN);
  }

  @ParameterizedTest
  @FieldSource("offpeak.model.Parameter#BEHAVIOUR")
  void hasASliderThatMovesItAlone(Parameter parameter) {
    Sandbox sandbox = new Sandbox(PLAIN, Sliders.of(Map.of(parameter.key(), 0.125)));

    assertThat(sandbox.scenario().network().behaviour())
        .isEqualTo(PLAIN.network().behaviour().with(Map.of(parameter, 0.125)));
    assertThat(sandbox.board().sliders())
        .filteredOn(slider -> slider.value() != slider.own())
        .extracting(Board.Slider::name)
        .containsExactly(parameter.key());
  }

  private static Network with(Parameter parameter) {
    return PLAIN.network().withParameters(Map.of(parameter, 0.125));
  }
}
