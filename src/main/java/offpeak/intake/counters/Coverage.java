package offpeak.intake.counters;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import offpeak.intake.records.Moment;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.ImportReport.DayFound;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Day;

/** The slots that the counters cover on each day, and from that the days to import. */
final class Coverage {
  /** Takes the users that a counter gives to a slot of a day, which counts from 1970. */
  @FunctionalInterface
  interface Visitor {
    void accept(int day, int slot, double users);
  }

  private final NavigableMap<Integer, BitSet> slots = new TreeMap<>();

  Coverage(List<Series> cells, Day day) {
    cells.forEach(
        cell ->
            forEachSlot(
                cell,
                day,
                (date, slot, users) ->
                    slots.computeIfAbsent(date, none -> new BitSet()).set(slot)));
  }

  /**
   * A counter is in the slot of its start; one that is stated to be longer is in each of its own.
   */
  static void forEachSlot(Series cell, Day day, Visitor visitor) {
    int slotSeconds = day.slotMinutes() * Period.MINUTE;
    for (int counter = 0; counter < cell.size(); counter++) {
      long start = cell.start(counter);
      long last =
          cell.seconds(counter) > slotSeconds
              ? start + cell.seconds(counter) - Period.MINUTE
              : start;
      for (long slot = start / slotSeconds; slot <= last / slotSeconds; slot++) {
        visitor.accept((int) (slot / day.slots()), (int) (slot % day.slots()), cell.users(counter));
      }
    }
  }

  /** The days that count, ascending. {@code place} names the table. */
  List<Integer> choose(RecordOptions options, String place, Notes notes) {
    List<LocalDate> found =
        slots.tailMap(2 * Moment.UNDATED).keySet().stream().map(LocalDate::ofEpochDay).toList();
    LocalDate only = options.day();
    notes.days(
        found.stream().map(date -> new DayFound(date.toString(), null)).toList(),
        only == null ? null : only.toString());
    if (found.isEmpty()) {
      return List.copyOf(slots.keySet());
    }
    if (only != null && !found.contains(only)) {
      throw new BadInputException(
          "%s has no counters on %s; its dates go from %s to %s"
              .formatted(place, only, found.get(0), found.get(found.size() - 1)));
    }
    List<LocalDate> chosen =
        only == null ? options.dates().choose(found, this::isPartial, notes) : List.of(only);
    if (chosen.size() > 1 && !options.dates().keepApart()) {
      notes.assumed(
          "A cell's users in a slot are the mean over %s (--day). --dates all keeps them apart, so that a schedule can be tested on dates that it has not seen."
              .formatted(Words.count(chosen.size(), "day")));
    }
    return chosen.stream().map(date -> (int) date.toEpochDay()).toList();
  }

  /** Whether the export starts later, or ends earlier, than its other days do. */
  private boolean isPartial(LocalDate date) {
    int day = (int) date.toEpochDay();
    BitSet own = Objects.requireNonNull(slots.get(day));
    BitSet all = new BitSet();
    slots.values().forEach(all::or);
    return (day == slots.firstKey() && own.nextSetBit(0) > all.nextSetBit(0))
        || (day == slots.lastKey() && own.length() < all.length());
  }
}
