package offpeak.intake.records;

import offpeak.intake.values.Stamp;

/**
 * A time both ways, in milliseconds since 1970. Slots follow the wall clock; order and durations
 * follow the instant.
 */
public record Moment(long wall, long instant) {
  /**
   * The day, since 1970, that times without a date are put on. No date that is read is this early.
   */
  public static final int UNDATED = 100;

  public int day() {
    return (int) Math.floorDiv(wall, Stamp.DAY);
  }

  public int slot(int slotMinutes) {
    return Math.floorMod(wall, Stamp.DAY) / (slotMinutes * Stamp.MINUTE);
  }
}
