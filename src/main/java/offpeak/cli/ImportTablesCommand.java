package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import offpeak.intake.options.ImportOption;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.workbook.Part;
import offpeak.intake.workbook.TablesImport;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the scenario that some tables hold, or a scenario with one table replaced. */
@Command(
    name = "tables",
    header = "From a whole scenario as a workbook, or as CSV files.",
    description = "`offpeak tables` writes this form, also as blank templates.",
    footer =
        "%nExamples:%n  offpeak import tables city.xlsx --out city.json%n  offpeak import tables"
            + " capacities.csv --into city.json --table cells --out new.json")
final class ImportTablesCommand extends ImportingCommand {
  @Parameters(
      paramLabel = "FOLDER|ZIP|XLSX",
      description = "The tables; with --into, the one table.")
  private Path file;

  @Option(
      names = "--into",
      paramLabel = "SCENARIO",
      description = "Replace one table of this scenario.")
  private @Nullable Path into;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "The table to replace: scenario, contracts, applications, cells, background, customers or"
              + " demands.")
  private @Nullable String table;

  ImportTablesCommand() {
    super(List.of(ImportOption.SHEET, ImportOption.ENCODING, ImportOption.DECIMAL_MARK));
  }

  @Override
  void run() throws IOException {
    ReadOptions reading = options.reading();
    if (into == null && table == null && reading.sheet() == null) {
      write(work -> TablesImport.run(List.of(ImportFile.of(file)), reading, work));
      return;
    }
    if (into == null || table == null) {
      throw new BadInputException("to replace a table, give both --into and --table");
    }
    Part part = Part.of(table);
    Scenario scenario = console.readScenario(into);
    write(work -> TablesImport.replace(scenario, part, ImportFile.of(file), reading, work));
  }
}
