package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import offpeak.intake.options.ImportOption;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.table.ImportFile;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the scenario of a file of usage records. */
@Command(
    name = "usage",
    header = "From usage records: a customer, a time and a cell in each row.",
    description =
        "Imports the day with the most customers, unless --dates, --day or --pool-days says otherwise.",
    footer =
        "%nExample:%n  offpeak import usage records.csv.gz --timezone Europe/Paris --cells"
            + " cells.xlsx \\%n      --column cell=lac+ci --priced download --out scenario.json.gz")
final class ImportUsageCommand extends ImportingCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The records, in any order: files with the same columns, or a folder of them.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--keep-ids", description = "Keep the customers' ids. Default: running numbers.")
  private boolean keepIds;

  @Mixin private CellListOption cells;

  ImportUsageCommand() {
    super(ImportOption.ofRecords(ImportOption.Scope.USAGE));
  }

  @Override
  void run() throws IOException {
    UsageOptions usage = options.usage(keepIds);
    List<ImportFile> export = files.stream().map(ImportFile::of).toList();
    RecordOptions records = options.records(cells.file());
    advise(write(work -> UsageImport.run(export, records, usage, work)), records, usage);
  }
}
