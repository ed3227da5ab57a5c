package offpeak.server.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import offpeak.formats.ReportJson;
import offpeak.formats.SettingsJson;
import offpeak.model.Behaviour;
import offpeak.model.Report;
import offpeak.model.Score;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A run as the API shows it. What does not apply yet is left out. */
@Schema(name = "Run")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunJson(
    long id,
    RunStatus status,
    double progress,
    @Nullable String phase,
    @Nullable Double best,
    @Nullable String failure,
    int tries,
    String name,
    String note,
    long scenario,
    int revision,
    RunKind kind,
    @Nullable Long sourceRun,
    String method,
    @Schema(type = SchemaType.OBJECT) JsonNode settings,
    Behaviour behaviour,
    String createdBy,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable Figures summary) {

  /** The result's figures, under the names that the result file gives them. */
  @Schema(name = "RunSummary")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Figures(
      Score baseline,
      @Nullable Planned plan,
      @Schema(type = SchemaType.OBJECT) @Nullable JsonNode simulated,
      @Schema(
              type = SchemaType.OBJECT,
              description = "The figures on unseen dates. The result file has the whole backtest.")
          @Nullable JsonNode backtest,
      double solveSeconds,
      long discountCount,
      double largestDiscountPercent) {}

  /** The figures of a plan. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Planned(
      double objective, long overload, double spend, @Nullable Double upperBound) {}

  public static RunJson of(Run run) {
    return new RunJson(
        run.id,
        run.status,
        run.progress,
        run.phase,
        run.best,
        run.failure,
        run.tries,
        run.name,
        run.note,
        run.scenario().id,
        run.revision.number,
        run.kind,
        run.sourceRunId,
        run.method.id(),
        SettingsJson.toTree(run.settings()).without("method"),
        run.behaviour(),
        run.createdBy,
        run.createdAt,
        run.startedAt,
        run.finishedAt,
        run.succeeded() ? figures(run.summary()) : null);
  }

  private static Figures figures(RunSummary summary) {
    RunSummary.PlanFigures plan = summary.plan();
    Report report = summary.simulated();
    Report unseen = summary.unseen();
    return new Figures(
        summary.baseline(),
        plan == null
            ? null
            : new Planned(
                plan.score().objective(), plan.score().overload(), plan.spend(), plan.upperBound()),
        report == null ? null : ReportJson.toTree(report),
        unseen == null ? null : ReportJson.toTree(unseen),
        summary.solveSeconds(),
        summary.discounts(),
        summary.largestPercent());
  }
}
