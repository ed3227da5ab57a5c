package offpeak.intake.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Turns a sheet's cells into text: dates as ISO 8601, and numbers with all their digits. */
final class SheetValues {
  private static final long DAY_MILLIS = 86_400_000;
  private static final int EXACT_DIGITS = 15;
  private static final double LAST_SERIAL = 2_958_465;
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private enum Shown {
    NUMBER,
    PADDED,
    DATE,
    CLOCK,
    ELAPSED
  }

  private final LocalDateTime origin;
  private final Map<String, Shown> formats = new HashMap<>();

  SheetValues(boolean from1904) {
    origin = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  Row row(long line, org.dhatim.fastexcel.reader.Row cells) {
    String[] fields = new String[cells.getCellCount()];
    BitSet numbers = new BitSet();
    for (int column = 0; column < fields.length; column++) {
      Cell cell = cells.getCell(column);
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        fields[column] = number(cell, number);
        numbers.set(column);
      } else {
        fields[column] = cell == null ? "" : text(cell);
      }
    }
    return Row.typed(line, fields, numbers);
  }

  private static String text(Cell cell) {
    String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    if (cell.getType() == CellType.FORMULA
        && cell.getValue() == null
        && cell.getRawValue() == null) {
      // A formula that was never calculated must not pass for an empty cell.
      return "#FORMULA!";
    }
    return !text.contains("_x")
        ? text
        : ESCAPED
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private String number(Cell cell, BigDecimal number) {
    String format = Objects.toString(cell.getDataFormatString(), "");
    Shown shown = shown(Objects.requireNonNullElse(cell.getDataFormatId(), 0), format);
    if (shown == Shown.NUMBER || number.signum() < 0) {
      return digits(number);
    }
    if (shown == Shown.PADDED) {
      String digits = digits(number);
      return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
    }
    double serial = number.doubleValue();
    if (serial > LAST_SERIAL) {
      return digits(number);
    }
    long millis = Math.round(serial * DAY_MILLIS);
    if (shown == Shown.ELAPSED || serial < 1 || (shown == Shown.CLOCK && serial < 1000)) {
      return String.format(
              Locale.ROOT,
              "%02d:%02d:%02d",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60)
          + (millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000));
    }
    LocalDateTime time = origin.plus(Duration.ofMillis(millis));
    boolean dateOnly = millis % DAY_MILLIS == 0 && !format.contains(":");
    return dateOnly ? time.toLocalDate().toString() : time.toString();
  }

  /**
   * A sheet keeps 15 digits. A longer whole number keeps its exponent, to show that it lost some.
   */
  private static String digits(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    if (plain.precision() - plain.scale() > EXACT_DIGITS) {
      return String.format(Locale.ROOT, "%.16E", number.doubleValue());
    }
    return plain.scale() > 2 * EXACT_DIGITS ? plain.toString() : plain.toPlainString();
  }

  private Shown shown(int id, String format) {
    if (!format.isEmpty()) {
      return formats.computeIfAbsent(format, SheetValues::classify);
    }
    // These built-in formats depend on the reader's language, so a workbook does not spell them
    // out.
    boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? Shown.DATE : Shown.NUMBER;
  }

  private static Shown classify(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (format.matches("00+")) {
      return Shown.PADDED;
    }
    if (codes.contains("[")) {
      return Shown.ELAPSED;
    }
    if (codes.contains("d") || codes.contains("y")) {
      return Shown.DATE;
    }
    return codes.contains("h") || codes.contains("s") ? Shown.CLOCK : Shown.NUMBER;
  }
}
