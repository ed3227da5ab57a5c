package offpeak.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1234.5|1,235|+1,235",
        "12.34|12.3|+12.3",
        "-1.256|-1.26|-1.26",
        "-0.001|0|0",
        "0.001|0|0"
      })
  void decimalsShrinkAsAFigureGrowsAndZeroHasNoSign(double value, String number, String signed) {
    assertThat(Figures.number(value)).isEqualTo(number);
    assertThat(Figures.signed(value)).isEqualTo(signed);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/figures.txt", delimiter = '|')
  void figuresFollowTheTableThatScriptsFollow(
      double value, String number, String percent, String money, String count) {
    assertThat(Figures.number(value)).isEqualTo(number);
    assertThat(Figures.percent(value)).isEqualTo(percent);
    assertThat(Figures.money(value, "EUR")).isEqualTo(money.replace(' ', '\u00a0'));
    assertThat(Figures.counted(value, "cell")).isEqualTo(count);
  }

  @Test
  void typedTextIsRefusedWithItsField() {
    assertThat(FieldText.number(" 1.5 ", "weight")).isEqualTo(1.5);
    assertThatThrownBy(() -> FieldText.number("NaN", "weight"))
        .hasMessage("weight must be a number such as 1.5, but is \"NaN\"");
    assertThatThrownBy(() -> FieldText.integer("1.5", "days"))
        .hasMessage("days must be a whole number, but is \"1.5\"");
    assertThatThrownBy(() -> FieldText.date("", "date"))
        .hasMessage("date must be a date such as 2027-03-28, but is empty");
  }
}
