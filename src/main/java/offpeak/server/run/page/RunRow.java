package offpeak.server.run.page;

import java.time.Instant;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.server.run.Run;
import offpeak.server.run.RunKind;
import offpeak.server.run.RunSummary;
import offpeak.server.web.Figures;

/** A run in a line: what it is, and what it did. A figure that it lacks is empty. */
public record RunRow(
    long id,
    String name,
    String description,
    long scenarioId,
    String scenarioName,
    int revision,
    String status,
    boolean succeeded,
    String createdBy,
    Instant createdAt,
    String overload,
    String poorlyServed,
    String spend) {

  public static RunRow of(Run run) {
    String overload = "";
    String poorlyServed = "";
    String spend = "";
    if (run.succeeded()) {
      RunSummary summary = run.summary();
      Report report = summary.report();
      RunSummary.PlanFigures plan = summary.plan();
      if (report != null) {
        overload =
            Figures.change(report.without().overload().mean(), report.with().overload().mean());
        poorlyServed =
            Figures.change(
                report.without().poorlyServed().mean(), report.with().poorlyServed().mean());
        spend = Figures.money(report.spend().mean(), run.revision.currency);
      } else if (plan != null) {
        overload = Figures.change(summary.baseline().overload(), plan.score().overload());
        spend = Figures.money(plan.spend(), run.revision.currency);
      }
    }
    return new RunRow(
        run.id,
        run.title(),
        description(run),
        run.scenario().id,
        run.scenario().name,
        run.revision.number,
        run.status.id(),
        run.succeeded(),
        run.createdBy,
        run.createdAt,
        overload,
        poorlyServed,
        spend);
  }

  private static String description(Run run) {
    String method = MethodChoice.of(run.method).title();
    boolean replays = run.method != Method.MANUAL || run.sourceRunId != null;
    if (run.kind == RunKind.JUDGE && replays) {
      method = "Stress test: " + method;
    } else if (run.method.usesLadder()) {
      Budget budget = run.requestedSettings().budget();
      method +=
          switch (budget.kind()) {
            case NONE -> ", no budget limit";
            case PERCENT -> ", budget " + budget;
            case AMOUNT -> ", budget " + Figures.money(budget.value(), run.revision.currency);
          };
    }
    Settings asked = run.requestedSettings();
    if (asked.groups() > 0 && run.method == Method.ROBUST) {
      method += ", " + Figures.counted(asked.groups(), "group");
    }
    if (!asked.weekdays().equals(Weekdays.ALL)) {
      method += ", " + asked.weekdays().inWords();
    }
    return method + ", revision " + run.revision.number;
  }
}
