package offpeak.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offpeak.model.Network;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes a schedule as a workbook: its rows, on as many sheets as they need, then a cell-by-slot
 * sheet of percentages for each class that has a price. Texts are stored as texts, never as
 * formulas.
 */
final class ScheduleWorkbook {
  static final int SHEET_ROWS = Worksheet.MAX_ROWS;

  private static final int ROWS_HELD = 1000;
  private static final double WIDE = 26;
  private static final double NARROW = 8;

  private final Workbook workbook;
  private final int sheetRows;
  private final SheetNames names = new SheetNames();
  private @Nullable Worksheet sheet;
  private int nextRow;

  ScheduleWorkbook(OutputStream out, int sheetRows) {
    this.workbook = new Workbook(out, "Offpeak", "1.0");
    this.sheetRows = sheetRows;
  }

  void write(ScheduleExport export) throws IOException {
    startRows();
    export.forEachRow(
        row -> {
          if (nextRow == sheetRows) {
            startRows();
          }
          append(row.fields());
        });
    for (DatedSchedule part : export.parts()) {
      String prefix = export.parts().size() > 1 ? part.first() + " " : "";
      for (int klass = 0; klass < part.network().classes(); klass++) {
        if (part.network().listPrice(klass) > 0) {
          writeGrid(prefix + part.network().className(klass), part, klass);
        }
      }
    }
    workbook.finish();
  }

  private void startRows() throws IOException {
    Worksheet rows = start("Schedule", ScheduleRow.COLUMNS);
    for (int column = 0; column < ScheduleRow.COLUMNS.size(); column++) {
      boolean time = List.of("start", "end").contains(ScheduleRow.COLUMNS.get(column));
      rows.width(column, time ? WIDE : 2 * NARROW);
    }
  }

  private void writeGrid(String name, DatedSchedule part, int klass) throws IOException {
    Network network = part.network();
    List<String> header = new ArrayList<>();
    header.add(
        "%% off %s, by cell and time in %s"
            .formatted(network.className(klass), network.day().timezone()));
    for (int slot = 0; slot < network.slots(); slot++) {
      header.add(network.day().clock(slot));
    }
    Worksheet grid = start(name, header);
    grid.style(0, 0).bold().wrapText(true).set();
    for (int column = 0; column < header.size(); column++) {
      grid.width(column, column == 0 ? WIDE : NARROW);
    }
    for (int cell : part.cells()) {
      List<Object> fields = new ArrayList<>(List.of(network.cells().get(cell).id()));
      for (int slot = 0; slot < network.slots(); slot++) {
        fields.add(part.percent(klass, network.node(cell, slot)));
      }
      append(fields);
    }
  }

  private Worksheet start(String name, List<String> header) throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    Worksheet started = workbook.newWorksheet(names.next(name));
    sheet = started;
    nextRow = 0;
    append(header);
    started.range(0, 0, 0, header.size() - 1).style().bold().set();
    started.freezePane(1, 1);
    return started;
  }

  private void append(List<?> fields) throws IOException {
    Worksheet current = Objects.requireNonNull(sheet);
    for (int column = 0; column < fields.size(); column++) {
      if (fields.get(column) instanceof BigDecimal number) {
        current.value(nextRow, column, number.doubleValue());
      } else {
        current.value(nextRow, column, fields.get(column).toString());
      }
    }
    if (++nextRow % ROWS_HELD == 0) {
      current.flush();
    }
  }
}
