package offpeak.server.run.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.Figure;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunSummary;
import offpeak.server.run.charts.RunLoads;
import offpeak.server.web.Figures;

/**
 * What the page of a finished run says. Sentences that do not apply are empty.
 *
 * @param basis how to read the figures
 * @param hasLoads whether the loads under the discounts are known
 * @param hasBothBases whether they are known both for simulated days and for the plan
 */
public record RunFindings(
    String answer,
    List<String> warnings,
    List<Headline> figures,
    String basis,
    String plan,
    List<ClassChoice> classes,
    int firstClass,
    boolean hasLoads,
    boolean hasBothBases,
    String timezone,
    List<Detail> details) {

  /** A class that the maps can show. */
  public record ClassChoice(int klass, String name) {}

  static RunFindings of(Run run, Results results) {
    RunSummary summary = run.summary();
    Report report = summary.report();
    RunSummary.PlanFigures plan = summary.plan();
    String currency = run.revision.currency;
    return new RunFindings(
        Answer.of(summary, currency),
        Warnings.of(run, results),
        report == null ? List.of() : figures(report, currency),
        report == null
            ? ""
            : ("Means of %s, without → with discounts; under each, the range of 9 days in 10."
                    + " A user is one request, or one background user, in one slot.")
                .formatted(Figures.counted(report.days(), "simulated day")),
        plan == null ? "" : Answer.ofPlan(summary.baseline(), plan, currency),
        classes(results.network(run), run.revision.demandedClasses),
        RunLoads.firstClass(run),
        report != null || plan != null,
        report != null && plan != null,
        run.revision.timezone,
        report == null ? List.of() : Detail.of(report, currency));
  }

  private static List<Headline> figures(Report report, String currency) {
    Headline spend =
        Headline.single(
            "spend",
            Figure.SPEND.label(),
            Figures.money(report.spend().mean(), currency),
            "a day, " + Figures.percent(report.spendShare().mean()) + " of revenue",
            Headline.brief(report.spend()));
    return Stream.concat(
            Figure.headlines().stream().map(it -> Headline.change(it, report)), Stream.of(spend))
        .toList();
  }

  private static List<ClassChoice> classes(Network network, List<Integer> demanded) {
    return IntStream.range(0, network.classes())
        .mapToObj(
            klass ->
                new ClassChoice(
                    klass,
                    network.className(klass) + (demanded.contains(klass) ? "" : " (not priced)")))
        .toList();
  }
}
