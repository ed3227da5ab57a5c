package offpeak.server.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import offpeak.model.Band;
import offpeak.model.Report;
import offpeak.model.Spread;
import offpeak.server.compare.Metric.Unit;
import offpeak.server.compare.Metric.Wish;
import offpeak.server.run.RunKind;
import offpeak.server.run.RunSummary;
import offpeak.server.web.Figures;

/** The figures of a comparison, in the order in which it shows them. */
final class Metrics {
  /** Figures under one heading. */
  record Group(String title, List<Metric> metrics) {}

  static final Metric OVERLOAD =
      simulated("overload", "Overload", Unit.USERS, Wish.LESS, day -> day.with().overload());
  static final Metric GAIN = simulated("gain", "Gain", Unit.POINTS, Wish.MORE, Report::gain);
  static final Metric SPEND = simulated("spend", "Spend", Unit.MONEY, Wish.NEITHER, Report::spend);

  static final List<Group> GROUPS =
      List.of(
          new Group("A simulated day with discounts", withDiscounts()),
          new Group("Users by satisfaction, with discounts", bands()),
          new Group("A simulated day without discounts", withoutDiscounts()),
          new Group("The ceiling, if everyone is exactly as described", ceiling()),
          new Group("The schedule", schedule()));

  private Metrics() {}

  private static List<Metric> withDiscounts() {
    return List.of(
        OVERLOAD,
        simulated(
            "poorly_served",
            "Poorly served",
            Unit.USERS,
            Wish.LESS,
            day -> day.with().poorlyServed()),
        GAIN,
        SPEND,
        simulated(
            "spend_percent",
            "Share spent",
            Unit.OF_REVENUE,
            Wish.NEITHER,
            day -> inPercent(day.spendShare())),
        simulated(
            "overloaded_cell_slots",
            "Over capacity",
            Unit.CELL_SLOTS,
            Wish.LESS,
            day -> day.with().overloadedNodes()),
        simulated(
            "peak_to_average",
            "Peak-to-average",
            Unit.RATIO,
            Wish.LESS,
            day -> day.with().peakToAverage()),
        simulated(
            "moved_in_time", "Moved in time", Unit.REQUESTS, Wish.NEITHER, Report::movedInTime),
        simulated(
            "moved_to_another_cell",
            "Moved to another cell",
            Unit.REQUESTS,
            Wish.NEITHER,
            Report::movedToAnotherCell));
  }

  private static List<Metric> bands() {
    List<Metric> metrics = new ArrayList<>();
    List<Band> worstFirst = List.of(Band.values());
    for (Band band : worstFirst) {
      // Users in a middle band may have come from a worse one or from a better one.
      Wish wish = band == Band.CRITICAL ? Wish.LESS : Wish.NEITHER;
      Function<Report, Spread> users = day -> day.with().bands().get(worstFirst.indexOf(band));
      metrics.add(
          simulated("band_" + band.id(), Figures.capitalised(band.id()), Unit.USERS, wish, users));
    }
    return metrics;
  }

  private static List<Metric> withoutDiscounts() {
    return List.of(
        simulated(
            "overload_without", "Overload", Unit.USERS, Wish.LESS, day -> day.without().overload()),
        simulated(
            "poorly_served_without",
            "Poorly served",
            Unit.USERS,
            Wish.LESS,
            day -> day.without().poorlyServed()),
        simulated(
            "peak_to_average_without",
            "Peak-to-average",
            Unit.RATIO,
            Wish.LESS,
            day -> day.without().peakToAverage()));
  }

  private static List<Metric> ceiling() {
    return List.of(
        planned(
            "plan_overload",
            "Overload",
            Unit.USERS,
            Wish.LESS,
            (run, plan) -> (double) plan.score().overload()),
        planned(
            "plan_gain",
            "Gain",
            Unit.POINTS,
            Wish.MORE,
            (run, plan) -> plan.score().objective() - run.baseline().objective()),
        planned("plan_spend", "Spend", Unit.MONEY, Wish.NEITHER, (run, plan) -> plan.spend()));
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
            Wish.NEITHER,
            run -> run.kind == RunKind.SOLVE ? certain(run.summary().solveSeconds()) : null));
  }

  private static Metric simulated(
      String id, String label, Unit unit, Wish wish, Function<Report, Spread> figure) {
    return new Metric(
        id,
        label,
        unit,
        wish,
        run -> {
          Report report = run.summary().report();
          return report == null ? null : figure.apply(report);
        });
  }

  private static Metric planned(
      String id,
      String label,
      Unit unit,
      Wish wish,
      ToDoubleBiFunction<RunSummary, RunSummary.PlanFigures> figure) {
    return new Metric(
        id,
        label,
        unit,
        wish,
        run -> {
          RunSummary summary = run.summary();
          RunSummary.PlanFigures plan = summary.plan();
          return plan == null ? null : certain(figure.applyAsDouble(summary, plan));
        });
  }

  private static Metric always(
      String id, String label, Unit unit, ToDoubleFunction<RunSummary> figure) {
    return new Metric(
        id, label, unit, Wish.NEITHER, run -> certain(figure.applyAsDouble(run.summary())));
  }

  private static Spread certain(double value) {
    return new Spread(value, value, value);
  }

  private static Spread inPercent(Spread share) {
    return new Spread(100 * share.mean(), 100 * share.p05(), 100 * share.p95());
  }
}
