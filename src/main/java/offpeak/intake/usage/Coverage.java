package offpeak.intake.usage;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import offpeak.intake.records.Moment;

/**
 * Tells which dates an export covers only in part. No record says when the export began, and long
 * sessions start before it, so a date is compared with the others.
 */
final class Coverage {
  private static final int QUARTER_MINUTES = 15;
  private static final int QUARTERS = 96;

  /** A date with under one in so many of the busiest date's records has only strays. */
  private static final int STRAY_RATIO = 50;

  /** Hours with under one in so many of their usual records are not covered. */
  private static final int EMPTY_RATIO = 10;

  /** The records that must be lacking to rule out chance: a twentieth of a day's, within these. */
  private static final int FEWEST_LACKING = 5;

  private static final int SURELY_LACKING = 30;

  /** The records that start in each quarter of an hour of each day since 1970. */
  private final NavigableMap<Integer, long[]> starts = new TreeMap<>();

  private int lastDay = Integer.MIN_VALUE;
  private long[] lastQuarters = {};

  void add(Moment start) {
    int day = start.day();
    if (day != lastDay) {
      lastDay = day;
      lastQuarters = starts.computeIfAbsent(day, key -> new long[QUARTERS]);
    }
    lastQuarters[start.slot(QUARTER_MINUTES)]++;
  }

  /** Those of some days that have only the ends of other days' sessions, or a few stray records. */
  List<Integer> strays(List<Integer> days) {
    long busiest = days.stream().mapToLong(this::records).max().orElse(0);
    return days.stream().filter(day -> records(day) * STRAY_RATIO < busiest).toList();
  }

  /** Whether a day starts much later than the median of the other {@code days}. */
  boolean startsLate(int day, List<Integer> days) {
    return lacksEdge(day, days, false);
  }

  boolean endsEarly(int day, List<Integer> days) {
    return lacksEdge(day, days, true);
  }

  private boolean lacksEdge(int day, List<Integer> days, boolean fromEnd) {
    long[] own = runningSums(day, fromEnd);
    List<long[]> others =
        days.stream()
            .filter(other -> other != day)
            .map(other -> runningSums(other, fromEnd))
            .toList();
    if (others.isEmpty()) {
      return false;
    }
    long telling =
        Math.max(FEWEST_LACKING, Math.min(SURELY_LACKING, median(others, QUARTERS - 1) / 20));
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      long usual = median(others, quarter);
      if (usual >= telling && own[quarter] * EMPTY_RATIO < usual) {
        return true;
      }
    }
    return false;
  }

  private static long median(List<long[]> sums, int quarter) {
    return sums.stream().mapToLong(sum -> sum[quarter]).sorted().toArray()[sums.size() / 2];
  }

  private long[] runningSums(int day, boolean fromEnd) {
    long[] counts = starts.getOrDefault(day, new long[QUARTERS]);
    long[] sums = new long[QUARTERS];
    long sum = 0;
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      sum += counts[fromEnd ? QUARTERS - 1 - quarter : quarter];
      sums[quarter] = sum;
    }
    return sums;
  }

  private long records(int day) {
    return Arrays.stream(starts.getOrDefault(day, new long[0])).sum();
  }
}
