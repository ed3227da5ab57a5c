package offpeak.server.compare;

import java.util.List;
import offpeak.server.run.Run;
import offpeak.server.run.RunStatus;
import offpeak.server.run.page.RunRow;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The settings and results of runs, side by side. It holds no note and names no customer. */
@Schema(name = "Comparison")
public record ComparisonJson(
    List<Column> runs,
    long baseline,
    String answer,
    List<String> warnings,
    String backtestWarning,
    List<FigureRow> figures,
    List<SettingRow> settings) {

  /** One of the runs. */
  @Schema(name = "ComparedRun")
  public record Column(
      long id,
      String letter,
      String name,
      String method,
      String description,
      RunStatus status,
      long scenario,
      String scenarioName,
      int revision,
      String currency) {
    static Column of(Comparison comparison, Run run) {
      return new Column(
          run.id,
          comparison.letter(run),
          run.title(),
          run.method.id(),
          RunRow.of(run).description(),
          run.status,
          run.scenario().id,
          run.scenario().name,
          run.revision.number,
          run.revision.currency);
    }
  }

  static ComparisonJson of(Comparison comparison) {
    return new ComparisonJson(
        comparison.runs().stream().map(run -> Column.of(comparison, run)).toList(),
        comparison.baseline().id,
        Verdict.answer(comparison),
        Verdict.warnings(comparison),
        Verdict.withoutBacktest(comparison),
        FigureRow.all(comparison),
        SettingRow.all(comparison));
  }
}
