package offpeak.bench.exact;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import offpeak.model.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmark. It runs from the project's folder. */
@Command(
    name = "src/bench/run SolverBenchmark",
    description = "Times optimal, greedy, LEMON and OR-Tools side by side, as a Markdown table.",
    showDefaultValues = true,
    sortOptions = false)
public final class SolverBenchmark implements Callable<Integer> {
  private static final Path LEMON_SOURCE = Path.of("src", "bench", "cpp", "lemon_peer.cpp");

  @Parameters(paramLabel = "ROW", description = "Standard rows by name, or scenario files.")
  List<String> rows = Instance.STANDARD.stream().map(Instance::name).toList();

  @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "The columns.")
  List<Contender> solvers = List.of(Contender.values());

  @Option(names = "--cut-off", paramLabel = "SECONDS", description = "When a peer is stopped.")
  int cutOff = 45;

  @Option(names = "--runs", paramLabel = "N", description = "Runs of optimal, for a median.")
  int runs = 3;

  @Option(names = "--threads", paramLabel = "N", description = "Threads of our methods.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--loads-only", description = "Let the peers ignore customers' preferences.")
  boolean loadsOnly;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  final Path folder = Path.of("target", "bench");

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new SolverBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Files.createDirectories(folder);
    if (solvers.contains(Contender.LEMON) && !compileLemon()) {
      System.err.println("LEMON needs g++ and liblemon-dev; or leave it out with --solvers.");
      return 1;
    }
    Table table = new Table(new PrintStream(System.out, true, StandardCharsets.UTF_8));
    for (String row : rows) {
      Scenario scenario = Instance.named(row).scenario().get();
      table.add(row, scenario, new Race(scenario, this).run());
    }
    table.printGrowthAndGaps();
    return 0;
  }

  Path lemon() {
    return folder.resolve("lemon_peer");
  }

  private boolean compileLemon() {
    List<String> command =
        List.of("g++", "-O3", "-DNDEBUG", "-o", lemon().toString(), LEMON_SOURCE.toString());
    try {
      return new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() == 0;
    } catch (IOException noCompiler) {
      return false;
    }
  }
}
