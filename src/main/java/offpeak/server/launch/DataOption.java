package offpeak.server.launch;

import java.nio.file.Path;
import offpeak.server.database.DataFolder;
import picocli.CommandLine.Option;

/** The option that names the data folder. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "${env:OFFPEAK_DATA:-offpeak-data}",
      description =
          "The folder of the embedded database; not used if OFFPEAK_DB_URL is set. Default:"
              + " OFFPEAK_DATA, or offpeak-data.")
  private Path path;

  DataFolder folder() {
    return new DataFolder(path);
  }
}
