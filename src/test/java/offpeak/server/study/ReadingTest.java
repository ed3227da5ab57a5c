package offpeak.server.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          budget               | 5%         | 2,500 EUR a day, 5% of revenue.     |
          budget               | 2,5%       | 1,250 EUR a day, 2.5% of revenue.   |
          budget               | 0          | 0.00 EUR a day, 0% of revenue.      |
          budget               | none       | No limit.                           |
          budget               | 5          | 5.00 EUR a day, 0.01% of revenue.   | type 5%.
          budget               | 0.05%      | 25.00 EUR a day, 0.05% of revenue.  | type 5%.
          budget               | 60000      | 60,000 EUR a day, 120% of revenue.  | more than all
          levels               | 0; 7,5; 15 | 3 levels: 0%, 7.5% and 15%.         |
          levels               | 0.1, 0.2   | 3 levels: 0%, 0.1% and 0.2%.        | for 20%, type 20
          levels               | 0,7,5,15   | 4 levels: 0%, 5%, 7% and 15%.       | do not rise
          values_budget        | 1, 2       | 2 values: 1.00 EUR; 2.00 EUR.       | type 2%.
          values_participation | 20, 80%    | 2 values: 20%; 80%.                 |
          values_participation | 0.2, 0.8   | 2 values: 0.2%; 0.8%.               | for 80%, type 80
          """)
  void aValueIsReadBackAndQuestionedIfImplausible(
      String field, String typed, String reading, @Nullable String doubt) {
    Reading read = Reading.of(field, typed, 50_000, "EUR");

    assertThat(read.reading().replace('\u00a0', ' ')).isEqualTo(reading);
    if (doubt == null) {
      assertThat(read.doubt()).isNull();
    } else {
      assertThat(read.doubt()).contains(doubt);
    }
  }

  @Test
  void whatWouldBeRefusedIsSaidAtOnce() {
    assertThat(Reading.of("levels", "0, 7,5, 15", 50_000, "EUR").fault()).contains("write 7.5");
  }
}
