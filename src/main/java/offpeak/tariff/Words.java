package offpeak.tariff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Counts and lists on the card. */
final class Words {
  private Words() {}

  static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String counted(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String level(double percent) {
    return BigDecimal.valueOf(percent)
        .round(new MathContext(4))
        .stripTrailingZeros()
        .toPlainString();
  }

  static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
