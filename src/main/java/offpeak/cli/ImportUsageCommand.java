package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Shares;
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
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "From usage records: a customer, a time and a cell in each row.",
    description =
        "Imports the day with the most customers, unless --dates, --day or --pool-days says otherwise.",
    footer =
        "%nExample:%n  offpeak import usage records.csv.gz --timezone Europe/Paris --cells"
            + " cells.xlsx \\%n      --column cell=lac+ci --priced download --out scenario.json.gz")
final class ImportUsageCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The records, in any order: files with the same columns, or a folder of them.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--pool-days", description = "Make each day of each customer a customer.")
  private boolean poolDays;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "The people that each customer of a sample stands for. Default: 1.")
  private int scale = 1;

  @Option(
      names = "--sample",
      paramLabel = "PERCENT",
      description = "Keep only some subscribers: with 10%%, a tenth, who each count as ten.")
  private String sample = "100%";

  @Option(
      names = "--priced",
      paramLabel = "APP",
      split = ",",
      description = "The applications that can get discounts; others are background. Default: all.")
  private List<String> priced = new ArrayList<>();

  @Option(names = "--keep-ids", description = "Keep the customers' ids. Default: running numbers.")
  private boolean keepIds;

  @Mixin private ImportRecordOptions records;
  @Mixin private Output output;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    UsageOptions usage =
        new UsageOptions(poolDays, scale, priced, keepIds, Shares.parse(sample, "--sample"));
    List<ImportFile> export = files.stream().map(ImportFile::of).toList();
    RecordOptions options = records.options();
    return ImportRun.ofRecords(
        console, output, options, usage, work -> UsageImport.run(export, options, usage, work));
  }
}
