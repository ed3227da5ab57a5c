package offpeak;

import io.quarkus.runtime.annotations.QuarkusMain;
import offpeak.server.launch.BackupCommand;
import offpeak.server.launch.RestoreCommand;
import offpeak.server.launch.ServeCommand;
import offpeak.server.launch.WorkerCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program's entry point. */
@QuarkusMain
@Command(
    name = "offpeak",
    subcommands = {
      ServeCommand.class,
      WorkerCommand.class,
      BackupCommand.class,
      RestoreCommand.class
    })
public final class Offpeak {
  private Offpeak() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Offpeak()).execute(arguments));
  }
}
