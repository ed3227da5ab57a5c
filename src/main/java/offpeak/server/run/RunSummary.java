package offpeak.server.run;

import offpeak.model.Report;
import offpeak.model.Score;
import org.jspecify.annotations.Nullable;

/**
 * A result without its maps.
 *
 * @param plan only from the methods that plan
 * @param report absent if no days were simulated
 * @param largestPercent the largest discount, in percent of its list price
 * @param passesListPrice whether that is more than any tariff can give
 * @param discounts the number of non-zero discounts
 */
public record RunSummary(
    Score baseline,
    @Nullable PlanFigures plan,
    @Nullable Report report,
    double solveSeconds,
    double largestPercent,
    boolean passesListPrice,
    long discounts) {

  /** A {@link offpeak.model.Plan} without its loads. */
  public record PlanFigures(Score score, double spend, @Nullable Double upperBound) {}
}
