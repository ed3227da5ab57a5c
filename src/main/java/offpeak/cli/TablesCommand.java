package offpeak.cli;

import java.io.IOException;
import java.nio.file.Path;
import offpeak.intake.workbook.TablesFormat;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a scenario as tables, or blank templates. */
@Command(
    name = "tables",
    header = "Write a scenario as a workbook or as CSV files, or write blank templates.",
    description =
        "`offpeak import tables` reads them back. Unpack the zip for a folder of CSV files.",
    footer =
        "%nExamples:%n  offpeak tables city.json --out city.xlsx%n  offpeak tables city.json"
            + " --table cells --out cells.csv%n  offpeak tables --blank --out templates.zip")
final class TablesCommand extends FileCommand {
  @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario file.")
  private @Nullable Path scenario;

  @Option(names = "--blank", description = "Write templates to fill in.")
  private boolean blank;

  @Option(
      names = "--format",
      paramLabel = "xlsx|zip|csv",
      description = "Default: by the ending of --out, else xlsx, or csv for one table.")
  private @Nullable String format;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "Only this table: scenario, contracts, applications, cells, background, customers or"
              + " demands.")
  private @Nullable String table;

  @Override
  void run() throws IOException {
    if (blank == (scenario != null)) {
      throw new BadInputException("give either a scenario file or --blank");
    }
    TablesFormat chosen =
        output
            .typeByName(TablesFormat.values())
            .filter(type -> format == null)
            .orElseGet(() -> TablesFormat.of(format, table));
    TablesWriter writer =
        scenario == null ? TablesWriter.blank() : TablesWriter.of(console.readScenario(scenario));
    output.write(chosen.content(writer, table)::writeTo);
    console.say(
        "Wrote %s as %s.", table == null ? "the tables" : "the table " + table, chosen.extension());
  }
}
