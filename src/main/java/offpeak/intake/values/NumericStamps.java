package offpeak.intake.values;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import offpeak.intake.table.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * Reads a time that is one number. Between 1980 and 2099 the kinds differ in their number of
 * digits, but for YYYYMMDDhh: as Unix seconds, those fall in 2033 or later.
 */
final class NumericStamps {
  /** 1970-01-01 as a spreadsheet's serial number. */
  private static final int SERIAL_OF_1970 = 25_569;

  /** With fewer digits than this, a number such as 1.71E+12 has lost its time of day. */
  private static final int LEAST_PRECISION = 8;

  private NumericStamps() {}

  /** The time that a number stands for, or null. */
  static @Nullable Stamp parse(String text) {
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    String whole = mark < 0 ? text : text.substring(0, mark);
    String fraction = mark < 0 ? "0" : text.substring(mark + 1);
    if (whole.length() > 3 && Numbers.isDigits(whole) && Numbers.isDigits(fraction)) {
      return parse(whole, fraction);
    }
    String plain = Numbers.plain(text, DecimalMark.POINT);
    plain = plain == null ? Numbers.plain(text, DecimalMark.COMMA) : plain;
    if (plain == null) {
      return null;
    }
    BigDecimal number = new BigDecimal(plain);
    String digits = number.toPlainString();
    boolean rounded = number.scale() < 0 && number.precision() < LEAST_PRECISION;
    return rounded || digits.equals(text) ? null : parse(digits);
  }

  private static @Nullable Stamp parse(String whole, String fraction) {
    boolean compact = whole.startsWith("20") || whole.startsWith("199");
    return switch (whole.length()) {
      case 5 -> serial(Integer.parseInt(whole), fraction);
      case 8, 12, 14, 17 -> compact ? compact(whole, fraction) : null;
      case 9, 10 ->
          compact ? compact(whole, fraction) : unix(whole + (fraction + "00").substring(0, 3));
      case 13, 16, 19 -> unix(whole.substring(0, 13));
      default -> null;
    };
  }

  private static Stamp unix(String millis) {
    return Stamp.of(Long.parseLong(millis), ZoneOffset.UTC);
  }

  /** A serial with few decimals is rounded to what they can tell, so that .4166 is 10:00. */
  private static Stamp serial(int days, String fraction) {
    if (fraction.equals("0")) {
      return new Stamp(days - SERIAL_OF_1970, Stamp.NONE, null);
    }
    return Stamp.of((long) (days - SERIAL_OF_1970) * Stamp.DAY + fractionOfDay(fraction), null);
  }

  static int fractionOfDay(String decimals) {
    int step = decimals.length() <= 4 ? Stamp.MINUTE : decimals.length() <= 8 ? 1000 : 1;
    return (int) Math.round(Double.parseDouble("0." + decimals) * Stamp.DAY / step) * step;
  }

  private static @Nullable Stamp compact(String digits, String fraction) {
    int day =
        Stamps.day(
            digits.substring(0, 4), Integer.parseInt(digits, 4, 6, 10), digits.substring(6, 8));
    if (day == Stamp.NONE
        || digits.length() == 9
        || (digits.length() < 14 && !fraction.matches("0+"))) {
      return null;
    }
    if (digits.length() == 8) {
      return new Stamp(day, Stamp.NONE, null);
    }
    return Clocks.parse(
        day,
        digits.length() == 17
            ? digits.substring(8, 14) + "." + digits.substring(14)
            : digits.substring(8));
  }
}
