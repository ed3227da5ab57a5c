package offpeak.server.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepParameterTest {
  static List<SweepParameter> all() {
    return SweepParameter.ALL;
  }

  @ParameterizedTest
  @MethodSource("all")
  void eachUsualValueGivesAnotherRun(SweepParameter setting) {
    List<Object> runs =
        setting.split(setting.usualValues()).stream()
            .map(setting::read)
            .<Object>map(
                value ->
                    setting.replays()
                        ? setting.applyTo(Behaviour.DEFAULT, value)
                        : setting.applyTo(Settings.DEFAULT, value))
            .toList();

    assertThat(runs).hasSizeGreaterThan(3).doesNotHaveDuplicates();
  }

  @Test
  void stepsAreExactAndEndAtTheTopLevel() {
    assertThat(SweepParameter.LEVEL_STEP.applyTo(Settings.DEFAULT, "20").levels())
        .containsExactly(0.0, 20.0, 40.0, 50.0);
    assertThat(SweepParameter.LEVEL_STEP.applyTo(Settings.DEFAULT, "1.1").levels()).contains(3.3);
    assertThat(SweepParameter.LEVEL_STEP.applyTo(Settings.DEFAULT, "0.5").levels())
        .hasSize(Settings.MOST_LEVELS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-5", "0.0000001", "51"})
  void aStepThatMakesNoLadderIsRefused(String step) {
    assertThatThrownBy(() -> SweepParameter.LEVEL_STEP.applyTo(Settings.DEFAULT, step))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void spellingsOfOneValueAreOnePoint() {
    assertThat(List.of("25", " 25.0 ", "25%", "2.5e1"))
        .map(SweepParameter.LARGEST_DISCOUNT::read)
        .containsOnly("25");
  }
}
