package offpeak.server.importing;

import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import offpeak.formats.CsvTable;
import offpeak.formats.ExportFormat;
import offpeak.intake.workbook.Part;
import offpeak.intake.workbook.TablesFormat;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.Cell;
import offpeak.model.Origin;
import offpeak.server.web.Downloads;
import org.jspecify.annotations.Nullable;

/** Tables as a file to save. */
final class TableDownloads {
  private TableDownloads() {}

  /** One table's file has just the table's name, by which an import knows it again. */
  static Response of(
      String title, TablesWriter writer, @Nullable String format, @Nullable String table) {
    TablesFormat chosen = TablesFormat.of(format, table);
    TablesFormat.Content content = chosen.content(writer, table);
    String name = table == null ? title : Part.of(table).id();
    return Downloads.file(name, chosen, content::writeTo).build();
  }

  /** A list to fill in. A zone's capacity and place are not those of its members. */
  static Response cellList(List<Cell> cells) {
    return Downloads.file("cell-list", ExportFormat.CSV, out -> writeCells(cells, out)).build();
  }

  private static void writeCells(List<Cell> cells, OutputStream out) throws IOException {
    CsvTable table = CsvTable.forSpreadsheets(out);
    table.row("cell", "capacity", "lat", "lon");
    for (Cell cell : cells) {
      if (cell.members().isEmpty()) {
        table.row(
            cell.id(),
            cell.capacityOrigin() == Origin.GIVEN ? cell.capacity() : null,
            cell.lat(),
            cell.lon());
      }
      cell.members().forEach(member -> table.row(member, null, null, null));
    }
    table.flush();
  }
}
