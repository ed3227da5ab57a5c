package offpeak.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import offpeak.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells why a command failed, and gives its exit status. Only a defect gets a stack trace. */
final class Failures {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private final PrintWriter err;

  Failures(PrintWriter err) {
    this.err = err;
  }

  int ofUsage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (String.valueOf(fault.getMessage()).startsWith("Missing required subcommand")) {
      command.usage(err);
      return BAD_INPUT;
    }
    tell(fault.getCause() instanceof BadInputException cause ? text(cause) : text(fault));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  int of(Throwable fault) {
    if (fault instanceof BadInputException) {
      tell(text(fault));
      return BAD_INPUT;
    }
    Throwable cause = fault instanceof UncheckedIOException wrapper ? wrapper.getCause() : fault;
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      tell(
          String.format(
              Locale.ROOT,
              "out of memory with a heap of %,d MB; give more, such as OFFPEAK_JAVA_OPTS=-Xmx%dm",
              megabytes,
              2 * megabytes));
    } else if (cause instanceof IOException failure) {
      // A reader such as `head` has all that it wants.
      if (!text(failure).equals("Broken pipe")) {
        tell(text(failure));
      }
    } else {
      tell("an unexpected failure: " + fault);
      fault.printStackTrace(err);
    }
    return FAILED;
  }

  private static String text(Throwable fault) {
    return Objects.requireNonNullElse(fault.getMessage(), fault.toString());
  }

  private void tell(String message) {
    err.println("offpeak: " + message);
  }
}
