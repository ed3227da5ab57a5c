package offpeak.intake.records;

import java.math.BigDecimal;
import java.math.MathContext;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;

/** Shares as options give them and reports tell them. */
public final class Shares {
  private static final MathContext SHOWN = new MathContext(6);

  private Shares() {}

  /** Reads {@code 20%} or {@code 0.2}. A bare number above 1 can only be meant as percent. */
  public static double parse(String text, String option) {
    String number = text.strip().replaceFirst("\\s*%$", "");
    if (!number.matches("\\d{0,9}\\.?\\d{1,18}")) {
      throw new BadInputException(
          "%s must be a share such as 20%%, but is %s".formatted(option, Words.quoted(text)));
    }
    BigDecimal value = new BigDecimal(number);
    boolean percent = text.contains("%") || value.compareTo(BigDecimal.ONE) > 0;
    return (percent ? value.movePointLeft(2) : value).doubleValue();
  }

  /** Such as {@code 12.5%}. */
  public static String percent(double share) {
    return plain(100 * share) + "%";
  }

  static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
