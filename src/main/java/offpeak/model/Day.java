package offpeak.model;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The day's equal time slots. Slot 0 starts at midnight, wall-clock time in the zone. */
public record Day(int slots, int slotMinutes, ZoneId timezone) {
  public static final int MINUTES = 1440;
  public static final ZoneId UTC = ZoneId.of("UTC");

  public Day {
    Checks.within(slots, 1, Limits.SLOTS, "slots");
    Checks.within(slotMinutes, 1, MINUTES, "slot_minutes");
    if (slots * slotMinutes > MINUTES) {
      throw new BadInputException(
          "%s slots of %s minutes are longer than a day".formatted(slots, slotMinutes));
    }
  }

  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new BadInputException(
          "timezone \"" + name + "\" is not known; use an IANA name such as Europe/Paris", e);
    }
  }

  /** What load summed over slots is counted in: one user for one slot. It is not a person. */
  public String loadUnit() {
    return slotMinutes == 60 ? "user-hour" : "user-slot";
  }

  /** The start of each slot. */
  public List<String> clocks() {
    return IntStream.range(0, slots).mapToObj(this::clock).toList();
  }

  /** The wall-clock time at which a slot starts, such as 08:30. */
  public String clock(int slot) {
    return clockAt(slot * slotMinutes);
  }

  /** Minutes after midnight as a wall-clock time, up to 24:00. */
  public static String clockAt(int minute) {
    return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
  }
}
