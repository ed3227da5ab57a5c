package offpeak.playground.day;

/**
 * Takes a share of many small counts, passing each remainder on so that the total comes out right.
 */
final class Rounding {
  private final double share;
  private long counted;
  private long taken;

  Rounding(double share) {
    this.share = share;
  }

  int shareOf(int count) {
    counted += count;
    long due = Math.round(share * (double) counted) - taken;
    taken += due;
    return (int) Math.min(due, Integer.MAX_VALUE);
  }
}
