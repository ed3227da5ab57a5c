package offpeak.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Streams tables into a workbook. A table that is too long goes on in another sheet. Texts are
 * stored as texts, never as formulas, and dates as dates.
 */
final class SheetWriter {
  private static final int ROWS_HELD = 1000;

  /** A spreadsheet's cell holds 32,767 characters. */
  private static final int LONGEST_TEXT = 32_000;

  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  private record Table(String name, List<String> header, IntToDoubleFunction width) {}

  private final Workbook workbook;
  private final int sheetRows;
  private final SheetNames names = new SheetNames();
  private @Nullable Table table;
  private @Nullable Worksheet sheet;
  private int nextRow;

  SheetWriter(OutputStream out, int sheetRows) {
    this.workbook = new Workbook(out, "Offpeak", "1.0");
    this.sheetRows = sheetRows;
  }

  /** Starts a table, with a width in characters for each column. */
  void start(String name, List<String> header, IntToDoubleFunction width) throws IOException {
    table = new Table(name, header, width);
    startSheet(table);
  }

  private void startSheet(Table of) throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    Worksheet started = workbook.newWorksheet(names.next(of.name));
    sheet = started;
    nextRow = 0;
    append(of.header);
    for (int column = 0; column < of.header.size(); column++) {
      started.style(0, column).bold().wrapText(true).set();
      started.width(column, of.width.applyAsDouble(column));
    }
    started.freezePane(1, 1);
  }

  void append(List<?> fields) throws IOException {
    if (nextRow == sheetRows) {
      startSheet(Objects.requireNonNull(table));
    }
    Worksheet current = Objects.requireNonNull(sheet);
    for (int column = 0; column < fields.size(); column++) {
      Object field = fields.get(column);
      if (field instanceof BigDecimal number) {
        current.value(nextRow, column, number.doubleValue());
      } else if (field instanceof LocalDate date) {
        current.value(nextRow, column, serial(date.atStartOfDay()));
        current.style(nextRow, column).format("yyyy-mm-dd").set();
      } else if (field instanceof LocalDateTime time) {
        current.value(nextRow, column, serial(time));
        current.style(nextRow, column).format("yyyy-mm-dd hh:mm").set();
      } else {
        String text = StringUtils.abbreviate(field.toString(), LONGEST_TEXT);
        current.value(nextRow, column, SheetText.escaped(text));
      }
    }
    if (++nextRow % ROWS_HELD == 0) {
      current.flush();
    }
  }

  /** A spreadsheet's date, made without this machine's time zone, which may skip the time. */
  private static double serial(LocalDateTime time) {
    return Duration.between(DAY_ZERO, time).toSeconds() / (double) Duration.ofDays(1).toSeconds();
  }

  void finish() throws IOException {
    workbook.finish();
  }
}
