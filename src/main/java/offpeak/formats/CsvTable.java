package offpeak.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes RFC 4180 CSV in UTF-8, in which text stays text: what a spreadsheet would run as a formula
 * gets an apostrophe before it. All else, signed numbers too, is left as it is.
 */
public final class CsvTable implements Flushable {
  /** Text that only looks guarded is guarded too, so that {@link #unguard} gives it back. */
  private static final Pattern FORMULA =
      Pattern.compile("(?![+-]\\d+(\\.\\d+)?\\z)'*([\\t\\r]|[\\s\\h]*[=+\\-@])");

  /** Where lists are separated by semicolons, a formula could otherwise start inside a field. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private final CsvWriter csv;

  private CsvTable(OutputStream out) {
    this.csv = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(out);
  }

  public static CsvTable forPrograms(OutputStream out) {
    return new CsvTable(out);
  }

  /** Starts with the byte-order mark by which spreadsheets know UTF-8. */
  public static CsvTable forSpreadsheets(OutputStream out) throws IOException {
    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    return new CsvTable(out);
  }

  /** Writes a row of texts, numbers and nulls. A failure is an {@link UncheckedIOException}. */
  public void row(@Nullable Object... fields) {
    row(Arrays.asList(fields));
  }

  public void row(List<? extends @Nullable Object> fields) {
    csv.writeRecord(fields.stream().map(CsvTable::field).toList());
  }

  private static String field(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Number) {
      return value.toString();
    }
    return value == null ? "" : guard(value.toString());
  }

  private static String guard(String text) {
    boolean harmless = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
    return !harmless && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text that was written as this field. */
  public static String unguard(String field) {
    return field.startsWith("'") && guard(field.substring(1)).equals(field)
        ? field.substring(1)
        : field;
  }

  /** Must follow the last row. The stream stays open. */
  @Override
  public void flush() throws IOException {
    csv.flush();
  }
}
