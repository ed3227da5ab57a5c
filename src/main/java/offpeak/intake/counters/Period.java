package offpeak.intake.counters;

/**
 * The time that a counter stands for.
 *
 * @param start on the wall clock, in seconds since 1970
 * @param occasion tells apart periods that start at one wall-clock time: in the hour that the
 *     clocks repeat, or on the days of a table without dates
 * @param seconds the length that the file states, or 0
 */
record Period(long start, int occasion, int seconds) {
  static final int MINUTE = 60;
  static final int HOUR = 60 * MINUTE;
  static final int DAY = 24 * HOUR;

  private static final int OCCASION_BITS = 24;

  /** The same for periods of the same instant, and ascending with their starts. */
  long key() {
    return start << OCCASION_BITS | (occasion & ((1 << OCCASION_BITS) - 1));
  }

  static long startOf(long key) {
    return key >> OCCASION_BITS;
  }
}
