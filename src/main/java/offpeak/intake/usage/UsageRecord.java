package offpeak.intake.usage;

import offpeak.intake.records.Moment;
import offpeak.intake.records.Timeline;
import offpeak.intake.values.Stamp;

/**
 * One use of an application in a cell.
 *
 * @param end the instant at which it ends, exclusive; that of the start if it has no length
 */
record UsageRecord(
    String customer, String cell, String application, String contract, Moment start, long end) {
  /** Takes slots in a row, both ends included. They are numbered since 1970. */
  @FunctionalInterface
  interface SpanVisitor {
    void visit(int first, int last);
  }

  /** Visits each slot that the record touches, once. A change of the clocks may split them. */
  void forEachSpan(Timeline timeline, int slotMinutes, SpanVisitor visitor) {
    int first = slot(start.wall(), slotMinutes);
    if (end == start.instant()) {
      visitor.visit(first, first);
      return;
    }
    long change = timeline.nextChange(start);
    int last = slot(start.wall() + Math.min(end, change) - start.instant() - 1, slotMinutes);
    visitor.visit(first, last);
    if (change < end) {
      long resumed = timeline.atInstant(change).wall();
      int from = slot(resumed, slotMinutes);
      int to = slot(resumed + end - change - 1, slotMinutes);
      if (from < first) {
        visitor.visit(from, Math.min(to, first - 1));
      }
      if (to > last) {
        visitor.visit(Math.max(from, last + 1), to);
      }
    }
  }

  private static int slot(long wall, int slotMinutes) {
    return (int) (wall / Stamp.MINUTE) / slotMinutes;
  }
}
