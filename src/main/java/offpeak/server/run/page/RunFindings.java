package offpeak.server.run.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Assumption;
import offpeak.model.Backtest;
import offpeak.model.Figure;
import offpeak.model.Network;
import offpeak.model.Payoff;
import offpeak.model.Report;
import offpeak.model.Spread;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunKind;
import offpeak.server.run.RunSummary;
import offpeak.server.run.charts.RunLoads;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What the page of a finished run says. Sentences that do not apply are empty.
 *
 * @param basis how to read the figures
 * @param hasDates whether the scenario has two or more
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
    List<Detail> details,
    @Nullable Evidence evidence,
    String whyNoBacktest,
    boolean hasDates,
    List<Assumption> assumptions,
    List<String> payoff,
    boolean valuesRelief) {

  /** A class that the maps can show. */
  public record ClassChoice(int klass, String name) {}

  static RunFindings of(Run run, Results results) {
    RunSummary summary = run.summary();
    Report report = summary.report();
    RunSummary.PlanFigures plan = summary.plan();
    String currency = run.revision.currency;
    Backtest backtest = results.backtest(run);
    Network network = results.network(run);
    return new RunFindings(
        Answer.of(run),
        Warnings.of(run, results),
        report == null ? List.of() : figures(run, report, backtest),
        report == null ? "" : basis(run, report),
        plan == null ? "" : Answer.ofPlan(summary.baseline(), plan, currency),
        classes(network, run.revision.demandedClasses),
        RunLoads.firstClass(run),
        summary.simulated() != null || plan != null,
        summary.simulated() != null && plan != null,
        run.revision.timezone,
        report == null ? List.of() : Detail.of(report, currency, network.day().loadUnit()),
        backtest == null ? null : Evidence.of(run, backtest),
        whyNoBacktest(run),
        network.dates().size() > 1,
        Assumption.of(network.withBehaviour(run.behaviour())),
        Payoff.of(summary.discounts() > 0, report, run.settings(), network),
        network.economics().satisfactionValue() != null);
  }

  private static String basis(Run run, Report report) {
    return ("A %s is one request or background user for one slot, so a person counts many times a"
            + " day. Figures are means of %s. These vary by chance; as recorded, the run's dates have a mean overload of %s.")
        .formatted(
            run.revision.day().loadUnit(),
            Figures.counted(report.days(), "simulated day"),
            Figures.number(run.summary().baseline().meanOverload()));
  }

  private static String whyNoBacktest(Run run) {
    if (run.kind == RunKind.JUDGE) {
      return "This run plays a given schedule. A backtest needs a method that can plan again without each date.";
    }
    return run.method.plans()
        ? "The theoretical ceiling is computed for one day that is known exactly. It says nothing of other days."
        : "This run saw one day, and learned that day's accidents too. With two or more dates, each"
            + " is played under a schedule that was planned without it, which shows what to expect"
            + " on a new day.";
  }

  /** A backtest's relief takes the place of the last of the usual figures. */
  private static List<Headline> figures(Run run, Report report, @Nullable Backtest backtest) {
    List<Headline> figures = new ArrayList<>();
    for (Figure figure : Figure.headlines()) {
      figures.add(Headline.change(figure, report, run.revision.day().loadUnit()));
    }
    if (backtest != null) {
      Spread relief = backtest.schedule().relief();
      figures.set(
          figures.size() - 1,
          Headline.single(
              "relief",
              "Relief",
              Figures.number(relief.mean()),
              "satisfaction won, plus overload removed",
              Figures.range(relief, Figures::number)));
    }
    figures.add(
        Headline.single(
            "spend",
            Figure.SPEND.label(),
            Figures.money(report.spend().mean(), run.revision.currency),
            "a day, " + Figures.percent(report.spendShare().mean()) + " of revenue",
            Figures.range(report.spend(), Figures::number)));
    return figures;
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
