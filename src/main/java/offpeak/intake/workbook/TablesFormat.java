package offpeak.intake.workbook;

import java.io.IOException;
import java.io.OutputStream;
import offpeak.formats.ExportFormat;
import offpeak.formats.FileType;
import offpeak.intake.table.Names;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** The files in which tables are written. */
public enum TablesFormat implements FileType {
  /** All tables as the sheets of a workbook. */
  XLSX(ExportFormat.XLSX.mediaType()),
  /** All tables as CSV files in a zip. */
  ZIP("application/zip"),
  /** One table. */
  CSV(ExportFormat.CSV.mediaType());

  /** Writes to a stream, and leaves it open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final String mediaType;

  TablesFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format that is named; by default CSV for one table and a workbook for all. */
  public static TablesFormat of(@Nullable String id, @Nullable String table) {
    return id != null
        ? Names.choice(TablesFormat.class, id, "the format")
        : table == null ? XLSX : CSV;
  }

  @Override
  public String mediaType() {
    return mediaType;
  }

  @Override
  public String extension() {
    return id();
  }

  /** Checks the request at once, so that a refusal comes before any byte is written. */
  public Content content(TablesWriter writer, @Nullable String table) {
    if ((this == CSV) != (table != null)) {
      throw new BadInputException(
          "csv holds one table, which must be named; xlsx and zip hold all");
    }
    if (table == null) {
      return this == XLSX ? writer::writeWorkbook : writer::writeZip;
    }
    Part part = Part.of(table);
    return out -> writer.writeCsv(part, out);
  }
}
