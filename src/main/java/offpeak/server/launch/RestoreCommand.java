package offpeak.server.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Brings back the database of a backup. */
@Command(
    name = "restore",
    mixinStandardHelpOptions = true,
    header = "Bring back everything that a backup holds.",
    description =
        "Stop the server first. A database that is already in the data folder is set aside, not"
            + " deleted. A database that OFFPEAK_DB_URL selects must be empty.",
    footer = "%nExample:%n  offpeak restore monday.zip --data offpeak-data")
public final class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A file that `offpeak backup` wrote.")
  private Path file;

  @Mixin private DataOption data;

  @Override
  public Integer call() throws IOException, SQLException {
    Restore restore = new Restore(file);
    Optional<DatabaseLogin> external = DatabaseLogin.fromEnvironment();
    if (external.isPresent()) {
      restore.into(external.get());
      System.err.println("Restored " + file + " to " + external.get());
    } else {
      Optional<Path> earlier = restore.into(data.folder());
      System.err.println("Restored " + file + " to " + data.folder().path());
      earlier.ifPresent(
          path -> System.err.println("The earlier database is now in the data folder " + path));
    }
    return 0;
  }
}
