package offpeak.bench.exact;

import offpeak.model.Score;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one instance.
 *
 * @param score what it reached, or null if it was cut off after {@code seconds}
 * @param gap the distance to its upper bound, as a share of the gain
 */
record Timing(double seconds, long peakMegabytes, @Nullable Score score, double gap) {
  static Timing cutOffAfter(int seconds) {
    return new Timing(seconds, 0, null, 0);
  }

  boolean cutOff() {
    return score == null;
  }
}
