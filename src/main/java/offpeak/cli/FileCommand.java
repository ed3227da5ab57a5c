package offpeak.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that writes one file, and tells on standard error what it did. */
@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
abstract class FileCommand implements Callable<Integer> {
  @Mixin Output output;
  @Mixin Console console;

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    output.check();
    run();
    return 0;
  }
}
