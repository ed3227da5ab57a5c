package offpeak.generator;

import java.util.Arrays;
import java.util.SplittableRandom;
import offpeak.model.CustomersBuilder;

/** When people use the network: the percentage who use each application in each hour. */
final class Traffic {
  static final Traffic WORKING_DAY =
      new Traffic(
          new int[] {
            3, 2, 1, 1, 1, 2, 5, 14, 26, 15, 10, 13, 27, 19, 10, 9, 12, 22, 30, 18, 16, 27, 15, 7
          },
          new int[] {
            4, 2, 1, 1, 1, 2, 6, 13, 19, 18, 17, 18, 22, 20, 17, 16, 17, 20, 21, 19, 17, 16, 12, 7
          },
          new int[] {4, 2, 1, 1, 0, 1, 2, 5, 7, 5, 4, 5, 9, 8, 5, 5, 6, 8, 10, 12, 15, 17, 14, 8});

  /** Mornings start later, and evenings last longer. */
  static final Traffic WEEKEND =
      new Traffic(
          new int[] {
            8, 5, 2, 1, 1, 1, 2, 3, 7, 13, 20, 25, 15, 11, 12, 17, 15, 11, 12, 16, 24, 18, 12, 9
          },
          new int[] {
            8, 5, 2, 1, 1, 1, 2, 4, 9, 14, 18, 20, 19, 17, 17, 18, 18, 18, 18, 19, 19, 17, 14, 10
          },
          new int[] {
            9, 5, 2, 1, 1, 0, 1, 2, 4, 7, 9, 10, 9, 9, 10, 10, 10, 10, 11, 13, 15, 17, 15, 11
          });

  private final int[] download;
  private final int[] web;
  private final int[] streaming;

  private Traffic(int[] download, int[] web, int[] streaming) {
    this.download = download;
    this.web = web;
    this.streaming = streaming;
  }

  int web(int hour) {
    return web[hour];
  }

  int streaming(int hour) {
    return streaming[hour];
  }

  int total(int hour) {
    return download[hour] + web[hour] + streaming[hour];
  }

  /**
   * Fills in one person's preferences for downloads, and returns the number of requests.
   *
   * @param appetite how many times as likely as others the person is to download in each hour
   */
  int drawDownloads(
      double[] appetite, boolean graded, SplittableRandom random, double[] preferences) {
    Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
    int requests = 0;
    for (int hour = 0; hour < preferences.length; hour++) {
      if (100 * random.nextDouble() < appetite[hour] * download[hour]) {
        requests++;
        wish(hour, graded, random, preferences);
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
