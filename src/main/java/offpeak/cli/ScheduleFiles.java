package offpeak.cli;

import java.nio.file.Path;
import offpeak.formats.ResultFile;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.model.ScheduleTransfer;
import picocli.CommandLine.Parameters;

/** The two files that a command on an existing schedule reads. */
final class ScheduleFiles {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A scenario file with the schedule's cells and classes.")
  private Path scenario;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "A result file; - for standard input.")
  private Path result;

  Path scenario() {
    return scenario;
  }

  Result readResultOnto(ScheduleTransfer transfer) {
    return result.toString().equals("-")
        ? ResultFile.readOnto(System.in, transfer)
        : ResultFile.readOnto(result, transfer);
  }

  Result readResult(Network network) {
    return result.toString().equals("-")
        ? ResultFile.read(System.in, network)
        : ResultFile.read(result, network);
  }
}
