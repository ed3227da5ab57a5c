package offpeak.server.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import offpeak.model.Band;
import offpeak.model.Figure;
import offpeak.model.Figure.Better;
import offpeak.model.Report;
import offpeak.model.Spread;
import offpeak.model.Unit;
import offpeak.server.run.RunKind;
import offpeak.server.run.RunSummary;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/** The figures of a comparison, in the order in which it shows them. */
final class Metrics {
  /** Figures under one heading. */
  record Group(String title, List<Metric> metrics) {}

  static final Metric OVERLOAD = of(Figure.OVERLOAD);
  static final Metric POORLY_SERVED = of(Figure.POORLY_SERVED);
  static final Metric GAIN = of(Figure.GAIN);
  static final Metric SPEND = of(Figure.SPEND);

  static final List<Group> GROUPS =
      List.of(
          new Group("A simulated day with discounts", withDiscounts()),
          new Group("Users by satisfaction, with discounts", bands()),
          new Group("A simulated day without discounts", withoutDiscounts()),
          new Group("The ceiling, if everyone is exactly as described", ceiling()),
          new Group("The schedule", schedule()));

  private Metrics() {}

  /** The objective is left out: it holds a constant of the scenario, which the gain does not. */
  private static List<Metric> withDiscounts() {
    return Stream.of(Figure.values())
        .filter(it -> it != Figure.OBJECTIVE)
        .map(Metrics::of)
        .toList();
  }

  private static Metric of(Figure figure) {
    return figure == Figure.SPEND_SHARE
        ? simulated(
            "spend_percent",
            figure.label(),
            Unit.OF_REVENUE,
            figure.better(),
            day -> inPercent(day.spendShare()))
        : simulated(figure.key(), figure.label(), figure.unit(), figure.better(), figure::with);
  }

  private static List<Metric> bands() {
    List<Metric> metrics = new ArrayList<>();

    for (Band band : Band.values()) {
      // Users in a middle band may have come from a worse one or from a better one.
      Better better = band == Band.CRITICAL ? Better.LESS : Better.NEITHER;
      Function<Report, @Nullable Spread> users = day -> day.with().bands().get(band.rank());
      metrics.add(
          simulated(
              "band_" + band.id(), Figures.capitalised(band.id()), Unit.USERS, better, users));
    }
    return metrics;
  }

  private static List<Metric> withoutDiscounts() {
    return Figure.headlines().stream()
        .map(
            it ->
                simulated(
                    it.key() + "_without",
                    it.label(),
                    it.unit(),
                    it.better(),
                    day -> it.of(day.without())))
        .toList();
  }

  private static List<Metric> ceiling() {
    return List.of(
        planned(
            "plan_overload",
            "Overload",
            Unit.USERS,
            Better.LESS,
            (run, plan) -> (double) plan.score().overload()),
        planned(
            "plan_gain",
            "Gain",
            Unit.POINTS,
            Better.MORE,
            (run, plan) -> plan.score().objective() - run.baseline().objective()),
        planned("plan_spend", "Spend", Unit.MONEY, Better.NEITHER, (run, plan) -> plan.spend()));
  }

  private static List<Metric> schedule() {
    return List.of(
        always("discounts", "Size", Unit.DISCOUNTS, run -> (double) run.discounts()),
        always(
            "largest_discount", "Largest discount", Unit.OF_LIST_PRICE, RunSummary::largestPercent),
        new Metric(
            "solve_seconds",
            "Time to solve",
            Unit.SECONDS,
            Better.NEITHER,
            run -> run.kind == RunKind.SOLVE ? certain(run.summary().solveSeconds()) : null));
  }

  private static Metric simulated(
      String id,
      String label,
      Unit unit,
      Better better,
      Function<Report, @Nullable Spread> figure) {
    return new Metric(
        id,
        label,
        unit,
        better,
        run -> {
          Report report = run.summary().report();
          return report == null ? null : figure.apply(report);
        });
  }

  private static Metric planned(
      String id,
      String label,
      Unit unit,
      Better better,
      ToDoubleBiFunction<RunSummary, RunSummary.PlanFigures> figure) {
    return new Metric(
        id,
        label,
        unit,
        better,
        run -> {
          RunSummary summary = run.summary();
          RunSummary.PlanFigures plan = summary.plan();
          return plan == null ? null : certain(figure.applyAsDouble(summary, plan));
        });
  }

  private static Metric always(
      String id, String label, Unit unit, ToDoubleFunction<RunSummary> figure) {
    return new Metric(
        id, label, unit, Better.NEITHER, run -> certain(figure.applyAsDouble(run.summary())));
  }

  private static Spread certain(double value) {
    return new Spread(value, value, value);
  }

  private static Spread inPercent(Spread share) {
    return new Spread(100 * share.mean(), 100 * share.p05(), 100 * share.p95());
  }
}
