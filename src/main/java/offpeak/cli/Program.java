package offpeak.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Finds the command that the arguments name, runs it, and turns its end into an exit status. */
@Command(
    name = "offpeak",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    header = "Discounts by cell and hour that move mobile traffic out of congested cells.",
    footer = {
      "",
      "Example:",
      "  offpeak generate --out city.json",
      "  offpeak solve city.json --budget 5%% --out result.json",
      "  offpeak export city.json result.json --date 2027-03-28",
      "",
      "Each command has its own --help."
    })
public final class Program {
  private static final List<Class<?>> COMMANDS =
      List.of(
          GenerateCommand.class,
          ImportCommand.class,
          TablesCommand.class,
          SolveCommand.class,
          SimulateCommand.class,
          FrontierCommand.class,
          ReportCommand.class,
          PilotCommand.class,
          ExportCommand.class);

  private final OutputStream out;
  private final PrintWriter err;
  private final boolean terminal;

  /** Takes standard output and error, and whether the latter is a terminal. */
  Program(OutputStream out, OutputStream err, boolean terminal) {
    this.out = out;
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  /** The program of this process. It writes UTF-8 and English numbers, whatever the locale. */
  public static Program ofThisProcess() {
    Locale.setDefault(Locale.ENGLISH);
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    // Java cannot ask about standard error alone, so the launcher does. System.out would hide a
    // full disk.
    return new Program(
        new FileOutputStream(FileDescriptor.out),
        System.err,
        Boolean.getBoolean("offpeak.terminal"));
  }

  /** The program that a command runs in. */
  static Program of(CommandSpec command) {
    return (Program) command.root().userObject();
  }

  /** Runs one of this package's commands, or of {@code others}, and returns the exit status. */
  public int run(List<Class<?>> others, String... arguments) {
    CommandLine line = new CommandLine(this);
    needed(Stream.concat(others.stream(), COMMANDS.stream()).toList(), arguments)
        .forEach(line::addSubcommand);
    setVersion(line);
    Failures failures = new Failures(err);
    line.setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(err)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler((fault, unused) -> failures.ofUsage(fault))
        .setExecutionExceptionHandler((fault, command, parsed) -> failures.of(fault));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      return failures.of(e);
    }
  }

  /** Describing a command takes time, so the others are left out once one is named. */
  private static List<Class<?>> needed(List<Class<?>> commands, String[] arguments) {
    for (Class<?> command : commands) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return commands;
  }

  private static void setVersion(CommandLine line) {
    String version = Program.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("Offpeak " + Objects.requireNonNullElse(version, "(unpackaged)"));
    line.getSubcommands().values().forEach(Program::setVersion);
  }

  OutputStream out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  boolean terminal() {
    return terminal;
  }
}
