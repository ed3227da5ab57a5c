package offpeak.tariff;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Day;

/**
 * A longest run of slots with one discount above 0.
 *
 * @param start minutes after midnight
 * @param end exclusive; it is over 1440 where the window passes midnight
 * @param percent of the list price
 */
public record Window(int start, int end, double percent) {

  /** The windows of a day with this percentage off in each slot, in order of their start. */
  public static List<Window> of(Day day, double[] percents) {
    List<Window> windows = new ArrayList<>();
    int first = 0;
    for (int slot = 1; slot <= percents.length; slot++) {
      if (slot == percents.length || percents[slot] != percents[first]) {
        if (percents[first] > 0) {
          windows.add(
              new Window(first * day.slotMinutes(), slot * day.slotMinutes(), percents[first]));
        }
        first = slot;
      }
    }
    if (windows.size() > 1) {
      Window early = windows.get(0);
      Window late = windows.get(windows.size() - 1);
      if (early.start == 0 && late.end == Day.MINUTES && early.percent == late.percent) {
        windows.set(windows.size() - 1, new Window(late.start, late.end + early.end, late.percent));
        windows.remove(0);
      }
    }
    return List.copyOf(windows);
  }

  /** The same discounts with none that passes midnight, in order of their start. */
  static List<Window> cutAtMidnight(List<Window> windows) {
    List<Window> cut = new ArrayList<>();
    for (Window window : windows) {
      if (window.end > Day.MINUTES) {
        cut.add(0, new Window(0, window.end - Day.MINUTES, window.percent));
      }
      cut.add(new Window(window.start, Math.min(window.end, Day.MINUTES), window.percent));
    }
    return cut;
  }

  /** Such as {@code 22:00}. */
  public String from() {
    return Day.clockAt(start);
  }

  /** Such as {@code 02:00}, or {@code 24:00}. */
  public String until() {
    return Day.clockAt(end > Day.MINUTES ? end - Day.MINUTES : end);
  }
}
