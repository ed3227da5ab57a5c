package offpeak.cli;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.formats.ScheduleExport;
import offpeak.model.Backtest;
import offpeak.model.DateChoice;
import offpeak.model.Figure;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Payoff;
import offpeak.model.Plan;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Spread;
import offpeak.model.Unit;
import offpeak.model.Verdict;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/** Says in a few plain lines what a schedule does and what it costs. */
final class ResultSummary {
  private static final int NODES_NAMED = 5;

  private final Console console;
  private final Scenario scenario;
  private final Network network;
  private final Result result;

  ResultSummary(Console console, Scenario scenario, Result result) {
    this.console = console;
    this.scenario = scenario;
    this.network = scenario.network();
    this.result = result;
  }

  /** Takes the number of dates that the scenario had before any were selected. */
  void tellSolved(int datesRecorded) {
    console.say(
        "Method %s gives %s for \"%s\", in %.2f s.",
        result.settings().method().id(), discounts(), scenario.name(), result.solveSeconds());
    if (result.plan() != null) {
      tellPlan(result.plan());
    }
    Backtest backtest = result.backtest();
    if (backtest != null) {
      new BacktestSummary(console, backtest, result.settings(), network.currency()).tell();
      console.say("%nThe rest is from the backtest too. On the dates that it was planned on, a");
      console.say("schedule does better; the result file has those figures under \"simulated\".");
    }
    tellDays(backtest == null ? simulated() : backtest.schedule().report());
    if (backtest == null && result.schedule().size() > 0) {
      console.say("%n%s%n%s", Verdict.ONE_DAY, waysToMoreDates(datesRecorded));
    }
  }

  private String waysToMoreDates(int datesRecorded) {
    if (datesRecorded < 2) {
      return "To plan on more days, and to test on unseen ones, import with --dates all.";
    }
    String which = "That day is " + result.settings().dates() + ". ";
    return result.settings().method().plans()
        ? which + "Method robust plans on many dates."
        : which + "Select more with --dates and --weekdays.";
  }

  private @Nullable Report simulated() {
    return result.simulated() == null ? null : result.simulated().report();
  }

  /** Takes the dates that the schedule was planned on. */
  void tellReplayed(DateChoice planned) {
    List<LocalDate> dates = result.settings().dates().listed();
    console.say("Replayed %s on \"%s\".", discounts(), scenario.name());
    if (!dates.isEmpty()) {
      long seen = planned.isAll() ? 0 : dates.stream().filter(planned::includes).count();
      console.say(
          "That is %s from %s to %s, %s.%s",
          Wording.counted(dates.size(), "date"),
          dates.get(0),
          dates.get(dates.size() - 1),
          result.settings().weekdays().inWords(),
          seen == 0 ? "" : " It was planned on " + seen + " of them, which flatters it.");
    }
    tellDays(simulated());
  }

  private String discounts() {
    Schedule schedule = result.schedule();
    if (schedule.size() == 0) {
      return "no discounts";
    }
    return String.format(
        Locale.ROOT,
        "%s of up to %,.0f%%",
        Wording.counted(schedule.size(), "discount"),
        schedule.largestPercent(network));
  }

  private void tellPlan(Plan plan) {
    console.say(
        "If customers are exactly as described, the objective goes from %,.2f to %,.2f%nand the"
            + " overload from %,d to %s, for %s.",
        result.baseline().objective(),
        plan.score().objective(),
        result.baseline().overload(),
        Wording.counted(plan.score().overload(), "user"),
        money(plan.spend()));
    if (plan.upperBound() != null) {
      double gap = plan.upperBound() - plan.score().objective();
      if (gap < 0.005) {
        console.say("No plan does better.");
      } else {
        console.say("No plan does better by more than %,.2f.", gap);
      }
    }
    if (plan.score().overload() > 0) {
      tellOverloaded(plan);
    }
  }

  private void tellOverloaded(Plan plan) {
    List<Integer> nodes =
        IntStream.range(0, network.nodes())
            .filter(node -> excess(plan, node) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(node -> -excess(plan, node)))
            .toList();
    boolean least = result.settings().method() == Method.OPTIMAL;
    console.say(least ? "No discount can remove this overload:" : "This overload remains:");
    for (int node : nodes.subList(0, Math.min(nodes.size(), NODES_NAMED))) {
      console.say(
          "  %s (slot %d): %s over capacity",
          network.nodeName(node),
          network.slotOf(node),
          Wording.counted(excess(plan, node), "user"));
    }
    if (nodes.size() > NODES_NAMED) {
      console.say("  and %,d more; see plan.overloaded in the result.", nodes.size() - NODES_NAMED);
    }
  }

  private int excess(Plan plan, int node) {
    int users = plan.loads().total(node) + network.background().total(node);
    return users - network.cellOf(node).capacity();
  }

  private void tellDays(@Nullable Report report) {
    if (report != null) {
      tellReport(report);
    }
    Payoff.of(result.schedule().size() > 0, report, result.settings(), network)
        .forEach(sentence -> console.say("%s", sentence));
    if (result.schedule().passesListPrice(network)) {
      console.warn(ScheduleExport.aboveListPrice(result.schedule().largestPercent(network)) + ".");
    }
  }

  private void tellReport(Report report) {
    String days = "Mean of " + Wording.counted(report.days(), "simulated day");
    console.say("%n%-30s %14s %14s   %s", days, "no discounts", "with them", "9 days in 10");
    for (Figure figure : Figure.values()) {
      if (figure.isPaired()) {
        tellFigure(figure, report);
      }
    }
    console.say(
        "%nThe discounts cost %s a day.%nThey move %,.0f requests in time, %,.0f of them to another"
            + " cell.",
        money(report.spend().mean()),
        report.movedInTime().mean(),
        report.movedToAnotherCell().mean());
    console.say(
        "Behaviour: %s.",
        Parameter.stated(report.behaviour().values()).entrySet().stream()
            .map(value -> inWords(value.getKey(), value.getValue()))
            .collect(Collectors.joining(", ")));
  }

  private String inWords(Parameter parameter, double value) {
    String origin = network.origin(parameter.key()).id();
    return "%s %s (%s)".formatted(parameter.words(), parameter.show(value), origin);
  }

  private void tellFigure(Figure figure, Report report) {
    Spread with = figure.of(report.with());
    String decimals = figure.unit() == Unit.RATIO ? "2" : "1";
    String format = "  %-28s %,14.#f %,14.#f   %,.#f to %,.#f".replace("#", decimals);
    double without = figure.of(report.without()).mean();
    console.say(format, figure.label(), without, with.mean(), with.p05(), with.p95());
  }

  private String money(double amount) {
    double revenue = scenario.revenue();
    return String.format(
        Locale.ROOT,
        "%,.2f %s (%,.1f%% of revenue)",
        amount,
        network.currency(),
        revenue == 0 ? 0 : 100 * amount / revenue);
  }
}
