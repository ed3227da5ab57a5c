package offpeak.server.run.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import offpeak.model.Report;
import offpeak.model.Score;
import offpeak.model.Service;
import offpeak.model.Spread;
import offpeak.server.run.Run;
import offpeak.server.run.RunSummary;
import offpeak.server.web.Figures;

/** What a run found, in sentences. */
public final class Answer {
  private Answer() {}

  public static String of(Run run) {
    RunSummary summary = run.summary();
    String currency = run.revision.currency;
    String unit = run.revision.day().loadUnit();
    Report report = summary.report();
    RunSummary.PlanFigures plan = summary.plan();
    if (summary.discounts() == 0) {
      return "This run gives no discounts, so the day stays as it is.";
    }
    if (report != null) {
      String when =
          summary.unseen() != null
              ? "On a new day, expect these discounts to"
              : run.settings().dates().listed().size() > 1
                  ? "On the mean of its dates, these discounts"
                  : "On this one day, these discounts";
      return simulated(when, report, currency, unit);
    }
    String size = "The schedule has " + Figures.counted(summary.discounts(), "discount");
    return plan == null
        ? size + ". Run it again with simulated days to see what it does."
        : "%s. If everyone is exactly as described, it leaves %s over capacity and costs %s a day."
            .formatted(
                size,
                Figures.counted(plan.score().overload(), unit),
                Figures.money(plan.spend(), currency));
  }

  private static String simulated(String when, Report report, String currency, String unit) {
    List<String> effects = new ArrayList<>();
    addChange(effects, "the overload", " " + unit + "s", report, Service::overload);
    addChange(effects, "poor service", " " + unit + "s", report, Service::poorlyServed);
    if (effects.isEmpty()) {
      addChange(effects, "the peak-to-average ratio", "", report, Service::peakToAverage);
    }
    return "%s %s. They cost %s, which is %s of revenue."
        .formatted(
            when,
            effects.isEmpty() ? "leave congestion as it is" : String.join(", and ", effects),
            Figures.money(report.spend().mean(), currency),
            Figures.percent(report.spendShare().mean()));
  }

  private static void addChange(
      List<String> effects,
      String what,
      String unit,
      Report report,
      Function<Service, Spread> figure) {
    double before = figure.apply(report.without()).mean();
    double after = figure.apply(report.with()).mean();
    String from = Figures.number(before);
    String to = Figures.number(after);
    if (!from.equals(to)) {
      effects.add(
          "%s %s from %s to %s%s"
              .formatted(after < before ? "cut" : "raise", what, from, to, unit));
    }
  }

  /** What a plan reaches, and how far from the best possible that is proven to be. */
  static String ofPlan(Score baseline, RunSummary.PlanFigures plan, String currency) {
    double gain = plan.score().objective() - baseline.objective();
    String reached =
        "The plan gains %s of satisfaction, takes the overload from %s to %s, and costs %s a day."
            .formatted(
                Figures.counted(gain, "point"),
                Figures.whole(baseline.overload()),
                Figures.whole(plan.score().overload()),
                Figures.money(plan.spend(), currency));
    Double bound = plan.upperBound();
    if (bound == null) {
      return reached;
    }
    double gap = bound - plan.score().objective();
    if (Figures.number(gap).equals("0")) {
      return reached + " The proven gap is 0: no plan is better.";
    }
    String share = gain > 0 ? ", or " + Figures.percent(gap / gain) + " of the gain" : "";
    return "%s The proven gap is %s%s: no plan is better by more than that."
        .formatted(reached, Figures.counted(gap, "point"), share);
  }
}
