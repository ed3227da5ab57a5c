package offpeak.generator;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Where a person spends each hour of a day. */
final class Routine {
  private static final double DAY_WORKERS = 0.68;
  private static final double LATE_WORKERS = 0.08;
  private static final double OUT_AFTER_WORK = 0.25;
  private static final double AT_HOME_TODAY = 0.1;
  private static final double EARLY_OR_LATE_TODAY = 0.24;
  private static final double OUT_TONIGHT = 0.08;
  private static final double WEEKEND_WORKERS = 0.12;
  private static final double WEEKEND_OUTING = 0.45;
  private static final double WEEKEND_EVENING_OUT = 0.2;

  private Routine() {}

  /** Turns someone's usual working day into that of one date. */
  static void stray(Districts districts, SplittableRandom random, int[] trajectory) {
    int home = trajectory[0];
    double kind = random.nextDouble();
    if (kind < AT_HOME_TODAY) {
      Arrays.fill(trajectory, home);
    } else if (kind < AT_HOME_TODAY + EARLY_OR_LATE_TODAY / 2) {
      System.arraycopy(trajectory, 0, trajectory, 1, trajectory.length - 1);
    } else if (kind < AT_HOME_TODAY + EARLY_OR_LATE_TODAY) {
      System.arraycopy(trajectory, 1, trajectory, 0, trajectory.length - 1);
      trajectory[trajectory.length - 1] = home;
    }
    if (random.nextDouble() < OUT_TONIGHT) {
      goOut(districts, random, random.nextInt(19, 21), trajectory);
    }
  }

  /** Turns someone's usual working day into a Saturday or a Sunday. */
  static void rest(Districts districts, SplittableRandom random, int[] trajectory) {
    if (random.nextDouble() < WEEKEND_WORKERS) {
      return;
    }
    Arrays.fill(trajectory, trajectory[0]);
    if (random.nextDouble() < WEEKEND_OUTING) {
      goOut(districts, random, random.nextInt(10, 17), trajectory);
    }
    if (random.nextDouble() < WEEKEND_EVENING_OUT) {
      goOut(districts, random, random.nextInt(18, 21), trajectory);
    }
  }

  private static void goOut(
      Districts districts, SplittableRandom random, int hour, int[] trajectory) {
    Arrays.fill(trajectory, hour, hour + random.nextInt(2, 5), districts.venue(random));
  }

  /** Fills {@code trajectory} with a cell for each hour of someone's usual working day. */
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
