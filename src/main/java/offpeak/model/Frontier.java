package offpeak.model;

import java.util.List;

/**
 * What each method achieves with each budget, all judged on the same simulated days.
 *
 * @param settings what the solves share; its method and its budget mean nothing
 * @param revenue the scenario's, of which budgets and spend are shares
 */
public record Frontier(Settings settings, String currency, double revenue, List<Point> points) {
  /** One method with one budget. */
  public record Point(Method method, Budget budget, Report report) {}

  public Frontier {
    points = List.copyOf(points);
  }
}
