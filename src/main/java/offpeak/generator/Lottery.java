package offpeak.generator;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws positions with chances in proportion to their positive weights. */
final class Lottery {
  private final double[] cumulative;

  Lottery(double[] weights) {
    cumulative = weights.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  int draw(SplittableRandom random) {
    double ticket = random.nextDouble() * cumulative[cumulative.length - 1];
    int found = Arrays.binarySearch(cumulative, ticket);
    return found >= 0 ? found : -found - 1;
  }
}
