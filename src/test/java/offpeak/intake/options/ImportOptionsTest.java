package offpeak.intake.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import offpeak.intake.counters.LoadOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.usage.UsageOptions;
import org.junit.jupiter.api.Test;

class ImportOptionsTest {
  @Test
  void everyDeclaredOptionIsReadAndLeftOutItHasItsDefault() {
    Set<ImportOption> asked = EnumSet.noneOf(ImportOption.class);
    ImportOptions none =
        new ImportOptions(
            option -> {
              asked.add(option);
              return List.of();
            },
            ImportOption::flag);

    assertThat(none.records(null)).isEqualTo(RecordOptions.DEFAULT);
    assertThat(none.usage(false)).isEqualTo(UsageOptions.DEFAULT);
    assertThat(none.load()).isEqualTo(LoadOptions.DEFAULT);
    assertThat(asked).containsExactly(ImportOption.values());
  }

  @Test
  void aFaultCallsAnOptionAsItWasTyped() {
    Function<ImportOption, List<String>> typed =
        option -> option == ImportOption.SLOT_MINUTES ? List.of("1.5") : List.of();

    assertThatThrownBy(() -> new ImportOptions(typed, ImportOption::flag).records(null))
        .hasMessage("--slot-minutes must be a whole number, but is \"1.5\"");
    assertThatThrownBy(() -> new ImportOptions(typed, ImportOption::id).records(null))
        .hasMessageStartingWith("slot_minutes must");
  }
}
