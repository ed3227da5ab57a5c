package offpeak.server.launch;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import offpeak.model.BadInputException;
import offpeak.server.database.DatabaseLogin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves runs from the queue that it shares with servers and other workers. */
@Command(
    name = "worker",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    header = "Solve queued runs, without serving pages.",
    description =
        "Takes runs from the database that OFFPEAK_DB_URL, OFFPEAK_DB_USER and OFFPEAK_DB_PASSWORD"
            + " select, or else from that of the server running in the data folder.",
    footer = "%nExample:%n  OFFPEAK_DB_URL=jdbc:postgresql://db.example.org/offpeak offpeak worker")
public final class WorkerCommand implements Callable<Integer> {
  @Option(
      names = "--workers",
      paramLabel = "N",
      defaultValue = "1",
      description = "How many runs to solve at once. Default: ${DEFAULT-VALUE}.")
  private int workers;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "A port for health and metrics alone. Default: none.")
  private @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "127.0.0.1",
      description = "The address of that port. Default: ${DEFAULT-VALUE}.")
  private String host;

  @Mixin private DataOption data;

  @Override
  public Integer call() throws IOException {
    Launch launch = new Launch(Role.WORKER, workers);
    if (port != null) {
      launch.listenOn(host, port);
    }
    Optional<DatabaseLogin> external = DatabaseLogin.fromEnvironment();
    if (external.isEmpty() && !data.folder().holdsDatabase()) {
      throw new BadInputException(
          "a worker needs a database: set OFFPEAK_DB_URL, or give the data folder of a running"
              + " server with --data");
    }
    return launch.run(external.isPresent() ? external.get() : data.folder().login(), () -> {});
  }
}
