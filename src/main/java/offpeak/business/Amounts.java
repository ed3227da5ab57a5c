package offpeak.business;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures to three digits, which is more than a forecast for a year can bear. */
final class Amounts {
  private static final double NOTHING = 1e-9;

  private Amounts() {}

  static String rough(double value) {
    return rough(value, 3);
  }

  static String rough(double value, int digits) {
    if (Math.abs(value) < NOTHING) {
      return "0";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    String pattern = "%,." + Math.max(0, rounded.scale()) + "f";
    return String.format(Locale.ROOT, pattern, rounded).replace('-', '−');
  }

  static String signed(double value) {
    return (value >= NOTHING ? "+" : "") + rough(value);
  }

  static String money(double amount, String currency) {
    return rough(amount) + "\u00a0" + currency;
  }
}
