package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.table.ImportFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the scenario of a file of counters. */
@Command(
    name = "load",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "From counters of active users per cell and time.",
    description = "Takes the mean over all days, unless --day names one.",
    footer =
        "%nExample:%n  offpeak import load counters.xlsx --timezone Europe/Paris --cells cells.csv"
            + " --out scenario.json")
final class ImportLoadCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "A row for each cell and time, or a column for each hour.")
  private Path file;

  @Option(
      names = "--shiftable",
      paramLabel = "SHARE",
      description = "The share of users who can move, from 0 to 1. Default: ${DEFAULT-VALUE}.")
  private double shiftable = LoadImport.DEFAULT_SHIFTABLE;

  @Mixin private ImportRecordOptions records;
  @Mixin private Output output;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    return ImportRun.of(
        console,
        output,
        work -> LoadImport.run(ImportFile.of(file), records.options(), shiftable, work));
  }
}
