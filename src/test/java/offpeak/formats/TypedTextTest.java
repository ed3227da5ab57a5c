package offpeak.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import offpeak.model.BadInputException;
import offpeak.model.Budget;
import offpeak.model.TypedNumber;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/typed-numbers.txt", delimiter = '|')
  void aNumberIsReadRightlyOrRefused(String typed, @Nullable Double meant) {
    if (meant == null) {
      assertThatThrownBy(() -> TypedNumber.parse(typed, "weight", "a number"))
          .isInstanceOfSatisfying(
              BadInputException.class, fault -> assertThat(fault.field()).isEqualTo("weight"));
    } else {
      assertThat(TypedNumber.parse(typed, "weight", "a number").doubleValue()).isEqualTo(meant);
    }
  }

  @Test
  void aThousandWithAPointIsNotTakenForOne() {
    assertThat(TypedNumber.whole("24.0", "capacity")).isEqualTo(24);
    assertThatThrownBy(() -> TypedNumber.whole("1.000", "capacity"))
        .hasMessageEndingWith("write 1000 or 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0, 7.5, 15", "0,7.5,15", "0; 7,5; 15", "0%;7,5 %;15%;", "0; 7,5; ...; 15"})
  void levelsMayHaveDecimals(String typed) {
    assertThat(Levels.parse(typed)).containsExactly(0.0, 7.5, 15.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0, 7,5, 15", "0, 2,5, 10", "0, 7,5%"})
  void aCommaWithTwoMeaningsIsRefused(String typed) {
    assertThatThrownBy(() -> Levels.parse(typed)).hasMessageContaining("one number or two");
  }

  @Test
  void budgetsMayHaveDecimalCommas() {
    assertThat(Budget.parse("2,5 %")).isEqualTo(Budget.percent(2.5));
    assertThat(Budgets.parse("2,5%; 1 200,50"))
        .containsExactly(Budget.percent(2.5), Budget.amount(1200.5));
    assertThat(Budgets.parse("1200,5%")).containsExactly(Budget.amount(1200), Budget.percent(5));
    assertThatThrownBy(() -> Budgets.parse("1%,2,5%")).hasMessageContaining("write 2.5%");
  }
}
