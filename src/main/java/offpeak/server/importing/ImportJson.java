package offpeak.server.importing;

import java.util.List;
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
 */
@Schema(name = "Import")
public record ImportJson(
    @Nullable Long id,
    String name,
    @Nullable String draft,
    @Nullable Outline outline,
    ImportReport report,
    List<String> skipped) {

  static ImportJson saved(long id, String name, ImportReport report) {
    return new ImportJson(id, name, null, null, report, report.skippedByCause());
  }

  static ImportJson tried(String name, String draft, Outline outline, ImportReport report) {
    return new ImportJson(null, name, draft, outline, report, report.skippedByCause());
  }
}
