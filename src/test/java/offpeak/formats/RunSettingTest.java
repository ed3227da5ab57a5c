package offpeak.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import offpeak.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunSettingTest {
  private static final Map<String, String> TYPED =
      Map.of(
          "levels", "0, 12.5, 40",
          "budget", "none",
          "excluded_cells", "\"a,b\", c",
          "target_cells", "007, 7",
          "common_schedule", "true",
          "dates", "2027-03-01,2027-03-08",
          "weekdays", "mon-fri",
          "aim", "profit");

  @ParameterizedTest
  @EnumSource
  void everySettingSurvivesTypingAndJsonAndChangesNoOther(RunSetting setting) {
    String typed = TYPED.getOrDefault(setting.key(), "3");
    Settings settings = setting.parse(Settings.DEFAULT, typed, setting.key());

    assertThat(setting.text(settings)).isEqualTo(typed);
    assertThat(SettingsJson.read(SettingsJson.toJson(settings))).isEqualTo(settings);
    assertThat(RunSetting.values())
        .filteredOn(other -> !other.isDefault(settings))
        .containsExactly(setting);
  }

  @Test
  void theDefaultsAreWrittenAsStoredFingerprintsHaveThem() {
    assertThat(SettingsJson.toJson(Settings.DEFAULT))
        .isEqualTo(
            "{\"method\":\"robust\",\"levels\":[0,5,10,15,20,25,30,35,40,45,50],\"budget\":\"5%\","
                + "\"overload_penalty\":1,\"excluded_cells\":[],\"excluded_slots\":[],"
                + "\"common_schedule\":false,\"days\":100,\"seed\":1}");
  }

  @Test
  void awkwardCellIdsSurviveTheirInput() {
    RunSetting cells = RunSetting.EXCLUDED_CELLS;
    Settings awkward = Settings.DEFAULT.withExcludedCells(List.of("a,b", " x ", "say \"hi\""));

    assertThat(cells.parse(Settings.DEFAULT, cells.text(awkward), "cells")).isEqualTo(awkward);
    assertThat(
            cells.parse(awkward, " C1,C2 , , Main Street,", "cells").restrictions().excludedCells())
        .containsExactly("C1", "C2", "Main Street");
  }

  @Test
  void noGroupsIsNotTakenForNoLimit() {
    assertThatThrownBy(() -> SettingsJson.read("{\"groups\":0}"))
        .hasMessage("groups must be 1 or more; leave it out for no limit");
  }
}
