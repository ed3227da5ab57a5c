package offpeak.intake.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import offpeak.formats.CsvTable;
import offpeak.formats.SheetText;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.RecordOptions;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Network;
import offpeak.model.Scenario;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a scenario's tables as a stream. It leaves the streams that it is given open. */
public final class TablesWriter {
  private static final int FLUSH_INTERVAL = 1000;
  private static final int COLUMN_WIDTH = 20;

  private final PartRows rows;
  private final Predicate<Part> filled;
  private final int rowsPerSheet;

  TablesWriter(Scenario scenario, Predicate<Part> filled, int rowsPerSheet) {
    this.rows = new PartRows(scenario);
    this.filled = filled;
    this.rowsPerSheet = rowsPerSheet;
  }

  public static TablesWriter of(Scenario scenario) {
    return new TablesWriter(scenario, part -> true, Worksheet.MAX_ROWS - 1);
  }

  /** Templates: the usual settings, contracts and application, and only headers for the rest. */
  public static TablesWriter blank() {
    Network network =
        Network.of(
            RecordOptions.DEFAULT.slots(),
            Defaults.CURRENCY,
            List.of(Contract.STANDARD, Contract.PREMIUM),
            List.of(new Application(Defaults.APPLICATION, false, Defaults.LIST_PRICE)),
            List.of(new Cell("unwritten", 1, 0)));
    return new TablesWriter(
        new Scenario("New scenario", network, new CustomersBuilder(network).build()),
        part -> part != Part.CELLS,
        Worksheet.MAX_ROWS - 1);
  }

  private int size(Part part) {
    return filled.test(part) ? rows.size(part) : 0;
  }

  /** One table as CSV. */
  public void writeCsv(Part part, OutputStream out) throws IOException {
    CsvTable csv = CsvTable.forSpreadsheets(out);
    csv.row(rows.header(part));
    for (int index = 0; index < size(part); index++) {
      List<@Nullable Object> row = rows.row(part, index);
      row.replaceAll(value -> value instanceof String text ? Literals.forCsv(text) : value);
      csv.row(row);
    }
    csv.flush();
  }

  /** A CSV file for each table, in a zip. */
  public void writeZip(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Part part : rows.parts()) {
      zip.putNextEntry(new ZipEntry(part.id() + ".csv"));
      writeCsv(part, zip);
    }
    zip.finish();
  }

  /** A sheet for each table; one that is too long goes on in sheets such as "demands 2". */
  public void writeWorkbook(OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Offpeak", "1.0");
    for (Part part : rows.parts()) {
      for (int first = 0; first == 0 || first < size(part); first += rowsPerSheet) {
        Worksheet sheet =
            workbook.newWorksheet(part.id() + (first == 0 ? "" : " " + (first / rowsPerSheet + 1)));
        writeHeader(sheet, part);
        writeRows(sheet, part, first, Math.min(size(part) - first, rowsPerSheet));
        sheet.finish();
      }
    }
    workbook.finish();
  }

  private void writeHeader(Worksheet sheet, Part part) {
    List<String> header = rows.header(part);
    sheet.freezePane(1, 1);
    for (int column = 0; column < header.size(); column++) {
      sheet.inlineString(0, column, SheetText.escaped(header.get(column)));
      sheet.style(0, column).bold().set();
      sheet.width(
          column, column < rows.fixedColumns(part).size() ? COLUMN_WIDTH : COLUMN_WIDTH / 2.0);
      if (part.holdsIds(header.get(column))) {
        // An id that is typed in later then keeps its leading zeros.
        sheet.style(column).format("@").set();
      }
    }
  }

  private void writeRows(Worksheet sheet, Part part, int first, int count) throws IOException {
    for (int line = 1; line <= count; line++) {
      List<@Nullable Object> row = rows.row(part, first + line - 1);
      for (int column = 0; column < row.size(); column++) {
        Object value = row.get(column);
        if (value instanceof String text) {
          sheet.inlineString(line, column, SheetText.escaped(Literals.forSheet(text)));
        } else if (value instanceof Number number) {
          sheet.value(line, column, number);
        } else if (value instanceof Boolean flag) {
          sheet.value(line, column, flag);
        }
      }
      if (line % FLUSH_INTERVAL == 0) {
        sheet.flush();
      }
    }
  }
}
