package offpeak.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import offpeak.formats.ScenarioFile;
import offpeak.model.Scenario;
import offpeak.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A command's words to the person who runs it, on standard error. Mix it in with {@code @Mixin}.
 */
@Command
final class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Prints a line, formatted as by {@link String#format}. */
  void say(String format, Object... arguments) {
    Program.of(command).err().println(format(format, arguments));
  }

  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  void warn(String warning) {
    say("Warning: %s", warning);
  }

  /** Does a job on all cores. In a terminal, a bar shows its progress if it takes long. */
  <T> T withProgress(Function<Work, T> job) {
    Program program = Program.of(command);
    if (!program.terminal()) {
      return job.apply(Work.unwatched());
    }
    try (ProgressBar bar = new ProgressBar(program.err())) {
      return job.apply(Work.watchedBy(bar));
    }
  }

  /** Reads a scenario file, or standard input for {@code -}. */
  Scenario readScenario(Path file) {
    return withProgress(
        work -> {
          work.phase("Reading the scenario", 0, 1);
          return file.toString().equals("-")
              ? ScenarioFile.read(System.in)
              : ScenarioFile.read(file);
        });
  }
}
