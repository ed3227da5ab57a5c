package offpeak.intake.table;

import java.nio.file.Path;
import java.util.Objects;

/** A file to import, and the name by which its user knows it. */
public record ImportFile(Path path, String name) {
  public ImportFile {
    name = name.replaceAll("\\p{Cc}", "?");
  }

  public static ImportFile of(Path path) {
    return new ImportFile(
        path, Objects.toString(path.toAbsolutePath().normalize().getFileName(), "/"));
  }

  /** The name without folders and endings such as {@code .csv.gz}. */
  public String stem() {
    return stem(name);
  }

  static String stem(String name) {
    String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return file.replaceFirst("(?i)(?<=.)(\\.(csv|tsv|psv|txt|dat|xlsx|xlsm|zip|gz))+$", "");
  }
}
