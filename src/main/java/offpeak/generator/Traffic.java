package offpeak.generator;

import java.util.Arrays;
import java.util.SplittableRandom;
import offpeak.model.CustomersBuilder;

/** When people use the network: the percentage who use each application in each hour. */
final class Traffic {
  static final int[] DOWNLOAD = {
    3, 2, 1, 1, 1, 2, 5, 14, 26, 15, 10, 13, 27, 19, 10, 9, 12, 22, 30, 18, 16, 27, 15, 7
  };
  static final int[] WEB = {
    4, 2, 1, 1, 1, 2, 6, 13, 19, 18, 17, 18, 22, 20, 17, 16, 17, 20, 21, 19, 17, 16, 12, 7
  };
  static final int[] STREAMING = {
    4, 2, 1, 1, 0, 1, 2, 5, 7, 5, 4, 5, 9, 8, 5, 5, 6, 8, 10, 12, 15, 17, 14, 8
  };

  private Traffic() {}

  /** Fills in one person's preferences for downloads, and returns the number of requests. */
  static int drawDownloads(CityOptions options, SplittableRandom random, double[] preferences) {
    Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
    double appetite = options.demandFactor() * random.nextDouble(0.6, 1.4);
    int requests = 0;
    for (int hour = 0; hour < preferences.length; hour++) {
      if (100 * random.nextDouble() < appetite * DOWNLOAD[hour]) {
        requests++;
        wish(hour, options.graded(), random, preferences);
      }
    }
    return requests;
  }

  /** A request is best at its own hour. It could move by one hour, or by two if graded. */
  private static void wish(
      int hour, boolean graded, SplittableRandom random, double[] preferences) {
    int reach = graded ? 2 : 1;
    int last = Math.min(preferences.length - 1, hour + reach);
    for (int other = Math.max(0, hour - reach); other <= last; other++) {
      double lossPerHour = graded ? random.nextDouble(0.3, 1.1) : 1;
      double preference = Math.round(100 * (1 - lossPerHour * Math.abs(other - hour))) / 100.0;
      if (Double.isNaN(preferences[other]) || preference > preferences[other]) {
        preferences[other] = preference;
      }
    }
  }
}
