package offpeak.server.importing;

import jakarta.ws.rs.core.Response;
import offpeak.intake.workbook.Part;
import offpeak.intake.workbook.TablesFormat;
import offpeak.intake.workbook.TablesWriter;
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
    return Downloads.file(name, chosen.extension(), chosen.mediaType(), content::writeTo).build();
  }
}
