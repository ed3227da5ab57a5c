package offpeak.intake.counters;

import java.util.Arrays;
import java.util.stream.IntStream;
import offpeak.model.Limits;
import offpeak.model.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The users at which a cell reaches the limit of utilisation.
 *
 * <p>Utilisation flattens as it nears 100%, so a line would overstate a busy cell's capacity. Such
 * a cell gets the number of users that is exceeded in as many periods as the limit is, which makes
 * the scenario congested as often as the network was. Any other cell follows the least-squares line
 * through the origin.
 *
 * @param periods those with both counters
 * @param over those of them that are over the limit
 * @param correlation of users and utilisation; null if one of them never changes
 */
public record CapacityFit(
    int capacity, Origin origin, int periods, int over, @Nullable Double correlation) {
  private static final double OFTEN = 0.05;
  private static final int FEWEST_OVER = 3;
  private static final int FEWEST_TO_JUDGE = 8;
  private static final double LEAST_CORRELATION = 0.5;

  /** The fit of periods' users and utilisation, or null if no period has some of both. */
  static @Nullable CapacityFit of(double[] users, double[] utilisation, double limit) {
    int periods = users.length;
    double products = dot(users, utilisation);
    if (products == 0) {
      return null;
    }
    int over = (int) Arrays.stream(utilisation).filter(share -> share > limit).count();
    boolean measured = over >= Math.max(FEWEST_OVER, OFTEN * periods) && over < periods;
    double[] sorted = Arrays.stream(users).sorted().toArray();
    double capacity = limit * dot(users, users) / products;
    if (measured) {
      // Any number in this gap is exceeded equally often; the line tells which is likeliest.
      double below = sorted[periods - over - 1];
      capacity = Math.max(below, Math.min(capacity, sorted[periods - over] - 1));
    }
    return new CapacityFit(
        (int) Math.max(1, Math.min(Limits.USERS_AT_NODE, Math.round(capacity))),
        measured ? Origin.MEASURED : Origin.EXTRAPOLATED,
        periods,
        over,
        correlation(centred(users), centred(utilisation)));
  }

  /** Whether something other than the number of users decides how full the cell is. */
  public boolean isUnexplained() {
    return periods >= FEWEST_TO_JUDGE && (correlation == null || correlation < LEAST_CORRELATION);
  }

  private static @Nullable Double correlation(double[] one, double[] other) {
    double spread = Math.sqrt(dot(one, one) * dot(other, other));
    return spread < 1e-9 ? null : dot(one, other) / spread;
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }
}
