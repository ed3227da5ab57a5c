package offpeak.formats;

import offpeak.model.Keyword;

/** The forms in which operations take a schedule. */
public enum ExportFormat implements FileType {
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

  @Override
  public String id() {
    return FileType.super.id();
  }

  public static ExportFormat of(String id) {
    return Keyword.of(values(), id, "format");
  }

  public String label() {
    return label;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public String mediaType() {
    return mediaType;
  }
}
