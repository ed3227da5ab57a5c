package offpeak.server.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.workbook.TablesImport;
import offpeak.model.BadInputException;
import offpeak.work.Work;

/** The ways from uploaded files to a new scenario, each with the options that it takes. */
enum ImportKind {
  USAGE("usage records", Options.USAGE),
  LOAD("counters", Options.LOAD),
  TABLES("tables", Options.TABLES),
  SCENARIO("a scenario file", Options.SCENARIO);

  /** As constants, so that the API's description lists the same options. */
  static final class Options {
    static final String SCENARIO = "name, dry_run";
    static final String TABLES = SCENARIO + ", encoding, decimal_mark";
    private static final String RECORDS =
        TABLES
            + ", date_order, sheet, column, timezone, day, zones, shift, slot_minutes, cells,"
            + " cells_sheet, cells_column";
    static final String LOAD = RECORDS + ", shiftable";
    static final String USAGE = RECORDS + ", pool_days, scale, priced";

    private Options() {}

    static List<String> listed(String names) {
      return List.of(names.split(", "));
    }
  }

  private final String source;
  private final String options;

  ImportKind(String source, String options) {
    this.source = source;
    this.options = options;
  }

  List<String> options() {
    return Options.listed(options);
  }

  Imported run(Upload upload, Work work) {
    ImportOptions given = upload.options();
    ImportFile cells = upload.cellList().orElse(null);
    Imported imported =
        switch (this) {
          case USAGE -> UsageImport.run(upload.file(), given.records(cells), given.usage(), work);
          case LOAD -> LoadImport.run(upload.file(), given.records(cells), given.shiftable(), work);
          case TABLES -> TablesImport.run(upload.files(), given.reading(), work);
          case SCENARIO -> read(upload.file(), work);
        };
    String name = given.text("name");
    return name == null
        ? imported
        : new Imported(imported.scenario().withName(name), imported.report());
  }

  private static Imported read(ImportFile file, Work work) {
    work.phase("Reading the scenario", 0, 1);
    try (InputStream in = file.open()) {
      return new Imported(ScenarioFile.read(in), new Notes().report());
    } catch (BadInputException e) {
      throw e.at(file.name());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the scenario's first revision says of where it came from. */
  String origin(Upload upload, ImportReport report) {
    List<String> names = upload.files().stream().map(file -> Words.quoted(file.name())).toList();
    return "Imported %s from %s".formatted(source, Words.some(names))
        + (report.day() == null ? "" : ", the day " + report.day())
        + (report.rowsSkipped() == 0
            ? ""
            : ", with " + Words.count(report.rowsSkipped(), "row") + " skipped");
  }
}
