package offpeak.server.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One cell's day in several runs.
 *
 * @param runs those that have a result and the cell
 * @param absent the letters of the runs whose scenario has no such cell
 */
public record DayOverlay(String cell, String className, List<CellInRun> runs, List<String> absent) {

  /**
   * Each list of numbers has one for each of the run's own slots. Users include the background.
   *
   * @param users with the discounts; null if the run neither simulated nor planned them
   * @param discountPercent null if the scenario has no such class
   */
  public record CellInRun(
      long run,
      String letter,
      String timezone,
      int slotMinutes,
      int capacity,
      int threshold,
      double[] usersWithout,
      double @Nullable [] users,
      double @Nullable [] discountPercent) {}
}
