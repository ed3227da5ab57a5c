package offpeak.cli;

import offpeak.model.BadInputException;
import offpeak.model.Settings;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The simulated days that judge a schedule, and the threads that do the work. */
final class DaysOptions {
  private static final int MOST_THREADS = 256;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Simulated days that judge the schedule. Default: ${DEFAULT-VALUE}.")
  private int days = Settings.DEFAULT.days();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same result. Default: ${DEFAULT-VALUE}.")
  private long seed = Settings.DEFAULT.seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; the result is the same. Default: one for each core.")
  private @Nullable Integer threads;

  Settings applyTo(Settings settings) {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new BadInputException(
          "threads must be from 1 to %s, but is %s".formatted(MOST_THREADS, threads));
    }
    return settings.withDays(days).withSeed(seed);
  }

  Work onThreads(Work work) {
    return threads == null ? work : work.withThreads(threads);
  }
}
