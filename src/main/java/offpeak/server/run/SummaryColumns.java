package offpeak.server.run;

import jakarta.persistence.Embeddable;
import offpeak.formats.ReportJson;
import offpeak.formats.SettingsJson;
import offpeak.model.Backtest;
import offpeak.model.Network;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.Score;
import offpeak.model.Simulated;
import org.jspecify.annotations.Nullable;

/** A {@link RunSummary} as columns of its run. */
@Embeddable
public class SummaryColumns {
  Double baselineObjective;
  Double baselineOverload;
  @Nullable Double planObjective;
  @Nullable Long planOverload;
  @Nullable Double planSpend;
  @Nullable Double planUpperBound;
  @Nullable String reportJson;
  @Nullable String unseenReportJson;
  @Nullable String effectiveSettingsJson;
  Double solveSeconds;
  Double largestPercent;
  Boolean passesListPrice;
  Long discounts;

  static SummaryColumns of(Result result, Network network) {
    SummaryColumns columns = new SummaryColumns();
    columns.baselineObjective = result.baseline().objective();
    columns.baselineOverload = result.baseline().meanOverload();
    Plan plan = result.plan();
    if (plan != null) {
      columns.planObjective = plan.score().objective();
      columns.planOverload = plan.score().overload();
      columns.planSpend = plan.spend();
      columns.planUpperBound = plan.upperBound();
    }
    Simulated simulated = result.simulated();
    columns.reportJson = simulated == null ? null : ReportJson.toJson(simulated.report());
    Backtest backtest = result.backtest();
    columns.unseenReportJson =
        backtest == null ? null : ReportJson.toJson(backtest.schedule().report());
    columns.effectiveSettingsJson =
        network.hasDates() ? SettingsJson.toJson(result.settings()) : null;
    columns.solveSeconds = result.solveSeconds();
    columns.largestPercent = result.schedule().largestPercent(network);
    columns.passesListPrice = result.schedule().passesListPrice(network);
    columns.discounts = result.schedule().size();
    return columns;
  }

  RunSummary toSummary() {
    RunSummary.PlanFigures plan =
        planObjective == null || planOverload == null || planSpend == null
            ? null
            : new RunSummary.PlanFigures(
                new Score(planObjective, planOverload), planSpend, planUpperBound);
    return new RunSummary(
        Score.ofMeans(baselineObjective, baselineOverload),
        plan,
        reportJson == null ? null : ReportJson.read(reportJson),
        unseenReportJson == null ? null : ReportJson.read(unseenReportJson),
        solveSeconds,
        largestPercent,
        passesListPrice,
        discounts);
  }
}
