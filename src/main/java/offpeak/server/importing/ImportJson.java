package offpeak.server.importing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import offpeak.intake.advice.Finding;
import offpeak.intake.counters.CapacityEvidence;
import offpeak.intake.report.ImportReport;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an import answers.
 *
 * @param id the new scenario's, unless this was a dry run
 * @param draft after a dry run, saves its scenario without another upload
 * @param outline after a dry run, the scenario's sizes and load
 * @param skipped the report's skipped rows, as a sentence for each cause
 * @param advice after a dry run, what keeps the scenario from a useful answer, with the remedies
 * @param capacities after a dry run, the evidence of the capacities that were derived
 */
@Schema(name = "Import")
public record ImportJson(
    @Nullable Long id,
    String name,
    @Nullable String draft,
    @Nullable Outline outline,
    ImportReport report,
    List<String> skipped,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Finding> advice,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Capacities capacities) {

  private static final int LISTED_CELLS = 2000;

  /**
   * The cells that are most often over the limit, of {@code count}, and the evidence of the first.
   */
  public record Capacities(int count, List<String> cells, CapacityJson first) {}

  static ImportJson saved(long id, String name, ImportReport report) {
    return new ImportJson(id, name, null, null, report, report.skippedByCause(), null, null);
  }

  static ImportJson tried(Reading reading, List<Finding> advice, String draft) {
    CapacityEvidence evidence = reading.evidence();
    List<String> cells =
        evidence.cells().stream().limit(LISTED_CELLS).map(CapacityEvidence.OfCell::id).toList();
    return new ImportJson(
        null,
        reading.scenario().name(),
        draft,
        Outline.of(reading.scenario()),
        reading.report(),
        reading.report().skippedByCause(),
        advice,
        cells.isEmpty()
            ? null
            : new Capacities(
                evidence.cells().size(), cells, CapacityJson.of(evidence, cells.get(0))));
  }
}
