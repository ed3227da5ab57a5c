package offpeak.server.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import offpeak.formats.ScenarioFile;
import offpeak.intake.advice.Advice;
import offpeak.intake.advice.Finding;
import offpeak.intake.counters.CapacityEvidence;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.workbook.TablesImport;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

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
            + " cells_sheet, cells_column, dates, weekdays, list_price, daily_revenue, currency, shift_discount, shift_exponent, wrap";
    static final String LOAD = RECORDS + ", shiftable, utilisation_limit, repeats, like";
    static final String USAGE = RECORDS + ", pool_days, scale, priced, sample";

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

  /** {@code like} is the network that the option of that name points to. */
  Reading run(Upload upload, @Nullable Network like, Work work) {
    ImportOptions given = upload.options();
    ImportFile cells = upload.cellList().orElse(null);
    AtomicReference<CapacityEvidence> evidence = new AtomicReference<>(CapacityEvidence.NONE);
    Imported imported =
        switch (this) {
          case USAGE -> UsageImport.run(upload.files(), given.records(cells), given.usage(), work);
          case LOAD ->
              LoadImport.run(
                  upload.files(),
                  given.records(cells),
                  given.load().withLike(like),
                  evidence::set,
                  work);
          case TABLES -> TablesImport.run(upload.files(), given.reading(), work);
          case SCENARIO -> read(upload.file(), work);
        };
    return new Reading(
            imported.scenario(),
            imported.report(),
            origin(upload, imported.report()),
            Objects.requireNonNull(evidence.get()))
        .named(given.text("name"));
  }

  /** Whether the scenario can give a useful answer. A whole scenario is its author's to judge. */
  List<Finding> advice(Upload upload, Reading reading) {
    ImportOptions given = upload.options();
    return this == TABLES || this == SCENARIO || given.text("like") != null
        ? List.of()
        : Advice.of(
                reading.scenario(),
                reading.report(),
                given.records(upload.cellList().orElse(null)),
                this == USAGE ? given.usage() : null)
            .findings();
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
  private String origin(Upload upload, ImportReport report) {
    List<String> names = upload.files().stream().map(file -> Words.quoted(file.name())).toList();
    return "Imported %s from %s".formatted(source, Words.some(names))
        + (report.day() == null ? "" : ", the day " + report.day())
        + (report.rowsSkipped() == 0
            ? ""
            : ", with " + Words.count(report.rowsSkipped(), "row") + " skipped");
  }
}
