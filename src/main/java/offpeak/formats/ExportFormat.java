package offpeak.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import offpeak.model.BadInputException;

/** The forms in which operations take a schedule. */
public enum ExportFormat {
  CSV("CSV", "csv", "text/csv; charset=utf-8"),
  JSON("JSON", "json", "application/json"),
  XLSX("Excel", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  TMF620("TMF620", "tmf620.json", "application/json");

  private final String label;
  private final String extension;
  private final String mediaType;

  ExportFormat(String label, String extension, String mediaType) {
    this.label = label;
    this.extension = extension;
    this.mediaType = mediaType;
  }

  public static ExportFormat of(String id) {
    List<String> ids = Arrays.stream(values()).map(ExportFormat::id).toList();
    int position = ids.indexOf(id.toLowerCase(Locale.ROOT));
    if (position < 0) {
      throw new BadInputException("unknown format \"" + id + "\"; " + Spelling.hint(id, ids));
    }
    return values()[position];
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** How a file's name ends, without the first dot. */
  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }
}
