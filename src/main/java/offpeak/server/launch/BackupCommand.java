package offpeak.server.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import offpeak.model.BadInputException;
import offpeak.server.database.Backup;
import offpeak.server.database.DataFolder;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.EmbeddedDatabase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes the whole database to one file. */
@Command(
    name = "backup",
    mixinStandardHelpOptions = true,
    header = "Write everything that the server holds to one file.",
    description =
        "The file shows one instant, also while the server runs. It holds customers' movements and"
            + " password hashes: keep it as safe as the database.",
    footer = "%nExample:%n  offpeak backup monday.zip --data offpeak-data")
public final class BackupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The file to write.")
  private Path file;

  @Mixin private DataOption data;

  @Override
  public Integer call() throws IOException, SQLException {
    Optional<DatabaseLogin> external = DatabaseLogin.fromEnvironment();
    long rows = external.isPresent() ? Backup.write(external.get(), file) : backUp(data.folder());
    System.err.printf(Locale.ROOT, "Wrote %,d rows to %s%n", rows, file);
    return 0;
  }

  private long backUp(DataFolder folder) throws IOException, SQLException {
    if (!folder.holdsDatabase()) {
      throw new BadInputException(
          "there is no database in " + folder.path() + "; name the data folder with --data");
    }
    // A folder that is not free has a server, whose database is already running.
    Optional<EmbeddedDatabase> started = EmbeddedDatabase.startIfFree(folder);
    try {
      return Backup.write(folder.login(), file);
    } finally {
      if (started.isPresent()) {
        started.get().close();
      }
    }
  }
}
