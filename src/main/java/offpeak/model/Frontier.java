package offpeak.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each method achieves with each budget, all judged on the same simulated days.
 *
 * @param settings what the solves share; its method and its budget mean nothing
 * @param revenue the scenario's, of which budgets and spend are shares
 * @param satisfactionValue the scenario's value of relief, if it has one; see {@link BudgetAdvice}
 */
public record Frontier(
    Settings settings,
    String currency,
    double revenue,
    List<Point> points,
    @Nullable Double satisfactionValue) {
  /**
   * One method with one budget.
   *
   * @param report on the dates that it was planned on
   * @param backtest as in a {@link Result}
   */
  public record Point(Method method, Budget budget, Report report, @Nullable Backtest backtest) {
    public Point(Method method, Budget budget, Report report) {
      this(method, budget, report, null);
    }

    /** The figures on unseen dates, where there are any. */
    public Report expected() {
      return backtest == null ? report : backtest.schedule().report();
    }
  }

  public Frontier {
    points = List.copyOf(points);
  }

  public Frontier(Settings settings, String currency, double revenue, List<Point> points) {
    this(settings, currency, revenue, points, null);
  }

  /** The effective settings of one point. */
  public Settings settingsOf(Point point) {
    return settings.withMethod(point.method).withBudget(point.budget).effective(revenue);
  }
}
