package offpeak;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import offpeak.cli.Program;
import offpeak.server.launch.BackupCommand;
import offpeak.server.launch.RestoreCommand;
import offpeak.server.launch.ServeCommand;
import offpeak.server.launch.WorkerCommand;

/** The program's entry point. Only the commands that serve or work start Quarkus. */
@QuarkusMain
public final class Offpeak {
  private static final List<Class<?>> DATABASE_COMMANDS =
      List.of(ServeCommand.class, WorkerCommand.class, BackupCommand.class, RestoreCommand.class);

  private Offpeak() {}

  public static void main(String[] arguments) {
    System.exit(Program.ofThisProcess().run(DATABASE_COMMANDS, arguments));
  }
}
