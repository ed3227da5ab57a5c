package offpeak.server.launch;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.EmbeddedDatabase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves the pages and the API, and solves runs. */
@Command(
    name = "serve",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    header = "Start the web application.",
    description =
        "Starts its own PostgreSQL in the data folder, unless OFFPEAK_DB_URL, OFFPEAK_DB_USER and"
            + " OFFPEAK_DB_PASSWORD select a server, and prints the address to open.",
    footer = "%nExample:%n  offpeak serve --port 8080 --data offpeak-data")
public final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "8080",
      description = "The port to listen on; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
  private int port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "127.0.0.1",
      description = "The address to listen on; 0.0.0.0 for all. Default: ${DEFAULT-VALUE}.")
  private String host;

  @Mixin private DataOption data;

  @Option(
      names = "--workers",
      paramLabel = "N",
      defaultValue = "2",
      description =
          "How many runs to solve at once; 0 leaves them to `offpeak worker`. Default:"
              + " ${DEFAULT-VALUE}.")
  private int workers;

  @Override
  public Integer call() throws IOException {
    Launch launch = new Launch(Role.SERVER, workers);
    Optional<DatabaseLogin> external = DatabaseLogin.fromEnvironment();
    if (external.isPresent()) {
      launch.listenOn(host, port);
      return launch.run(external.get(), () -> {});
    }
    if (!data.folder().holdsDatabase()) {
      System.err.println("Setting up a database in " + data.folder().path());
    }
    try (EmbeddedDatabase database = EmbeddedDatabase.start(data.folder())) {
      launch.listenOn(host, port);
      return launch.run(database.login(), database);
    }
  }
}
