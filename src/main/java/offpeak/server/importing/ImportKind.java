package offpeak.server.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import offpeak.formats.ScenarioFile;
import offpeak.intake.advice.Advice;
import offpeak.intake.advice.Finding;
import offpeak.intake.counters.CapacityEvidence;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.options.ImportOption;
import offpeak.intake.options.ImportOptions;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.workbook.TablesImport;
import offpeak.model.BadInputException;
import offpeak.model.Keyword;
import offpeak.model.Network;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** The ways from uploaded files to a new scenario, each with the options that it takes. */
public enum ImportKind implements Keyword {
  USAGE("usage records"),
  LOAD("counters"),
  TABLES("tables"),
  SCENARIO("a scenario file");

  private final String source;

  ImportKind(String source) {
    this.source = source;
  }

  /** The names that a request may use. */
  public List<String> options() {
    List<String> own =
        switch (this) {
          case USAGE -> List.of(Upload.CELLS);
          case LOAD -> List.of(Upload.CELLS, "like");
          case TABLES, SCENARIO -> List.of();
        };
    List<ImportOption> shared =
        switch (this) {
          case USAGE -> ImportOption.ofRecords(ImportOption.Scope.USAGE);
          case LOAD -> ImportOption.ofRecords(ImportOption.Scope.COUNTERS);
          case TABLES ->
              List.of(ImportOption.NAME, ImportOption.ENCODING, ImportOption.DECIMAL_MARK);
          case SCENARIO -> List.of(ImportOption.NAME);
        };
    return Stream.of(shared.stream().map(ImportOption::id), own.stream(), Stream.of("dry_run"))
        .flatMap(names -> names)
        .toList();
  }

  /** {@code like} is the network that the option of that name points to. */
  Reading run(Upload upload, @Nullable Network like, Work work) {
    ImportOptions given = upload.options();
    ImportFile cells = upload.cellList().orElse(null);
    AtomicReference<CapacityEvidence> evidence = new AtomicReference<>(CapacityEvidence.NONE);
    Imported imported =
        switch (this) {
          // A server never keeps the customers' own ids.
          case USAGE ->
              UsageImport.run(upload.files(), given.records(cells), given.usage(false), work);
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
        .named(upload.text("name"));
  }

  /** Whether the scenario can give a useful answer. A whole scenario is its author's to judge. */
  List<Finding> advice(Upload upload, Reading reading) {
    ImportOptions given = upload.options();
    return this == TABLES || this == SCENARIO || upload.text("like") != null
        ? List.of()
        : Advice.of(
                reading.scenario(),
                reading.report(),
                given.records(upload.cellList().orElse(null)),
                this == USAGE ? given.usage(false) : null)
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
