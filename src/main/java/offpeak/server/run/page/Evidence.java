package offpeak.server.run.page;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Backtest;
import offpeak.model.Report;
import offpeak.model.Verdict;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;

/**
 * A run's backtest as its pages show it.
 *
 * @param standing how it stands against the rules, in sentences
 * @param flattery what the same figures would be on the dates that were planned on
 */
public record Evidence(
    int dates, List<String> standing, String moreDates, List<Line> lines, String flattery) {

  /** The schedule, or a rule, on unseen dates. */
  public record Line(
      String name, String relief, String range, String overload, String spend, String lead) {}

  public static Evidence of(Run run, Backtest backtest) {
    Verdict verdict = new Verdict(backtest, run.settings());
    List<String> standing = new ArrayList<>();
    verdict.coarser().ifPresent(standing::add);
    verdict.rivals().forEach(rule -> standing.add(verdict.against(rule)));
    List<Line> lines = new ArrayList<>(List.of(line(run, "This run", backtest.schedule(), "")));
    for (Backtest.Rule rule : verdict.rivals()) {
      lines.add(line(run, MethodChoice.of(rule.method()).title(), rule.trial(), lead(rule.lead())));
    }
    return new Evidence(
        backtest.schedule().dates().size(),
        standing,
        verdict.moreDates(),
        lines,
        flattery(run, backtest));
  }

  private static Line line(Run run, String name, Backtest.Trial trial, String lead) {
    Report report = trial.report();
    return new Line(
        name,
        Figures.number(trial.relief().mean()),
        Figures.range(trial.relief(), Figures::number),
        Figures.change(report.without().overload().mean(), report.with().overload().mean()),
        Figures.money(report.spend().mean(), run.revision.currency),
        lead);
  }

  private static String lead(Backtest.Estimate lead) {
    if (lead.low() == 0 && lead.high() == 0) {
      return "the same";
    }
    return "%s (%s to %s)%s"
        .formatted(
            Figures.signed(lead.mean()),
            Figures.signed(lead.low()),
            Figures.signed(lead.high()),
            lead.withinChance() ? ", within chance" : "");
  }

  private static String flattery(Run run, Backtest backtest) {
    Report seen = run.summary().simulated();
    return seen == null
        ? ""
        : "On the dates that it was planned on, the schedule's relief is %s. On a new day, expect %s on average."
            .formatted(
                Figures.number(seen.relief(run.settings().overloadPenalty())),
                Figures.number(backtest.schedule().relief().mean()));
  }
}
