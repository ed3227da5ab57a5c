package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import offpeak.formats.ScenarioFile;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.counters.LoadOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.table.ImportFile;
import org.jspecify.annotations.Nullable;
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
    header = "From counters of users and utilisation per cell and time.",
    description =
        "Takes the mean over all days, unless --day names one or --dates keeps them apart.",
    footer =
        "%nExample:%n  offpeak import load counters.xlsx --timezone Europe/Paris --cells cells.csv"
            + " --out scenario.json")
final class ImportLoadCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A row for each cell and time, a column for each hour, or a 3GPP measurement file. Several files or a folder"
              + " are read as one.")
  private List<Path> files;

  @Option(
      names = "--shiftable",
      paramLabel = "SHARE",
      description = "The share of users who can move, such as 0.3 or 30%%. Default: 0.2.")
  private @Nullable String shiftable;

  @Option(
      names = "--utilisation-limit",
      paramLabel = "SHARE",
      description =
          "The utilisation at which a cell is full, which gives its capacity. Default: 70%%.")
  private @Nullable String utilisationLimit;

  @Option(
      names = "--repeats",
      paramLabel = "add|mean",
      description = "For rows that differ but have the same cell and time. Default: add.")
  private @Nullable String repeats;

  @Option(
      names = "--like",
      paramLabel = "SCENARIO",
      description =
          "Take this scenario's time zone, slots, cells and zones, as a pilot's counters need.")
  private @Nullable Path like;

  @Mixin private ImportRecordOptions records;
  @Mixin private Output output;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    RecordOptions options = records.options();
    return ImportRun.ofRecords(
        console,
        output,
        options,
        null,
        work ->
            LoadImport.run(
                files.stream().map(ImportFile::of).toList(),
                options,
                LoadOptions.parse(shiftable, utilisationLimit, repeats)
                    .withLike(like == null ? null : ScenarioFile.read(like).network()),
                evidence -> {},
                work));
  }
}
