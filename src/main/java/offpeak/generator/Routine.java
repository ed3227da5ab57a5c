package offpeak.generator;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Where a person spends each hour of a working day. */
final class Routine {
  private static final double DAY_WORKERS = 0.68;
  private static final double LATE_WORKERS = 0.08;
  private static final double OUT_AFTER_WORK = 0.25;

  private Routine() {}

  /** Fills {@code trajectory} with a cell for each hour. */
  static void draw(Districts districts, SplittableRandom random, int[] trajectory) {
    int home = districts.home(random);
    Arrays.fill(trajectory, home);
    double kind = random.nextDouble();
    if (kind >= DAY_WORKERS + LATE_WORKERS) {
      int errand = random.nextInt(9, 19);
      Arrays.fill(trajectory, errand, errand + random.nextInt(1, 4), districts.venue(random));
      return;
    }
    boolean late = kind >= DAY_WORKERS;
    int leaves = (late ? 12 : 6) + random.nextInt(2) + random.nextInt(2) + random.nextInt(2);
    int returns = leaves + (late ? 8 : random.nextInt(9, 11));
    int place = districts.office(random);
    trajectory[leaves] = districts.onTheWay(home, place, random);
    Arrays.fill(trajectory, leaves + 1, returns, place);
    if (!late && random.nextDouble() < OUT_AFTER_WORK) {
      place = districts.venue(random);
      int stays = random.nextInt(2, 4);
      Arrays.fill(trajectory, returns, returns + stays, place);
      returns += stays;
    }
    trajectory[returns] = districts.onTheWay(place, home, random);
  }
}
