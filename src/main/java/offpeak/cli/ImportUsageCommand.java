package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
        "Imports the day with the most customers, unless --day or --pool-days says otherwise.",
    footer =
        "%nExample:%n  offpeak import usage records.csv.gz --timezone Europe/Paris --cells"
            + " cells.xlsx \\%n      --column cell=lac+ci --priced download --out scenario.json.gz")
final class ImportUsageCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The records, in any order.")
  private Path file;

  @Option(names = "--pool-days", description = "Make each day of each customer a customer.")
  private boolean poolDays;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "The people that each customer of a sample stands for. Default: 1.")
  private int scale = 1;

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
    UsageOptions usage = new UsageOptions(poolDays, scale, priced, keepIds);
    return ImportRun.of(
        console,
        output,
        work -> UsageImport.run(ImportFile.of(file), records.options(), usage, work));
  }
}
