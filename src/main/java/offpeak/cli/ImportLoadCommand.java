package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.counters.LoadOptions;
import offpeak.intake.options.ImportOption;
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
    header = "From counters of users and utilisation per cell and time.",
    description =
        "Takes the mean over all days, unless --day names one or --dates keeps them apart.",
    footer =
        "%nExample:%n  offpeak import load counters.xlsx --timezone Europe/Paris --cells cells.csv"
            + " --out scenario.json")
final class ImportLoadCommand extends ImportingCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A row for each cell and time, a column for each hour, or a 3GPP measurement file. Several files or a folder"
              + " are read as one.")
  private List<Path> files;

  @Option(
      names = "--like",
      paramLabel = "SCENARIO",
      description =
          "Take this scenario's time zone, slots, cells and zones, as a pilot's counters need.")
  private @Nullable Path like;

  @Mixin private CellListOption cells;

  ImportLoadCommand() {
    super(ImportOption.ofRecords(ImportOption.Scope.COUNTERS));
  }

  @Override
  void run() throws IOException {
    RecordOptions records = options.records(cells.file());
    LoadOptions load =
        options.load().withLike(like == null ? null : ScenarioFile.read(like).network());
    List<ImportFile> export = files.stream().map(ImportFile::of).toList();
    advise(
        write(work -> LoadImport.run(export, records, load, evidence -> {}, work)), records, null);
  }
}
