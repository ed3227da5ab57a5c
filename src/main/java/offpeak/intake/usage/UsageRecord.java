package offpeak.intake.usage;

import offpeak.intake.records.Moment;
import offpeak.intake.records.Timeline;
import offpeak.intake.values.Stamp;
import offpeak.model.Day;

/**
 * One use of an application in a cell.
 *
 * @param end the instant at which it ends, exclusive; that of the start if it has no length
 */
record UsageRecord(
    String customer, String cell, String application, String contract, Moment start, long end) {
  /** Takes a slot, of a day since 1970. */
  @FunctionalInterface
  interface SlotVisitor {
    void visit(int day, int slot);
  }

  /** Visits each slot that the record touches, once. */
  void forEachSlot(Timeline timeline, int slotMinutes, SlotVisitor visitor) {
    if (end == start.instant()) {
      visitor.visit(start.day(), start.slot(slotMinutes));
      return;
    }
    long change = timeline.nextChange(start);
    long first = slot(start.wall(), slotMinutes);
    long last = slot(start.wall() + Math.min(end, change) - start.instant() - 1, slotMinutes);
    visit(first, last, slotMinutes, visitor);
    if (change < end) {
      long resumed = timeline.atInstant(change).wall();
      long from = slot(resumed, slotMinutes);
      long to = slot(resumed + end - change - 1, slotMinutes);
      visit(from, Math.min(to, first - 1), slotMinutes, visitor);
      visit(Math.max(from, last + 1), to, slotMinutes, visitor);
    }
  }

  /** Slots are numbered since 1970 here. */
  private static long slot(long wall, int slotMinutes) {
    return wall / ((long) slotMinutes * Stamp.MINUTE);
  }

  private static void visit(long first, long last, int slotMinutes, SlotVisitor visitor) {
    int slots = Day.MINUTES / slotMinutes;
    for (long slot = first; slot <= last; slot++) {
      visitor.visit((int) (slot / slots), (int) (slot % slots));
    }
  }
}
