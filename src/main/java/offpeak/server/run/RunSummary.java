package offpeak.server.run;

import offpeak.model.Report;
import offpeak.model.Score;
import org.jspecify.annotations.Nullable;

/**
 * A result without its maps.
 *
 * @param plan only from the methods that plan
 * @param simulated on the dates that it was planned on; absent if no days were simulated
 * @param unseen on dates that it was not planned on; absent without a backtest
 * @param largestPercent the largest discount, in percent of its list price
 * @param passesListPrice whether that is more than any tariff can give
 * @param discounts the number of non-zero discounts
 */
public record RunSummary(
    Score baseline,
    @Nullable PlanFigures plan,
    @Nullable Report simulated,
    @Nullable Report unseen,
    double solveSeconds,
    double largestPercent,
    boolean passesListPrice,
    long discounts) {

  /** The figures to show: the backtest's if there is one, since the others flatter. */
  public @Nullable Report report() {
    return unseen == null ? simulated : unseen;
  }

  /** A {@link offpeak.model.Plan} without its loads. */
  public record PlanFigures(Score score, double spend, @Nullable Double upperBound) {}
}
