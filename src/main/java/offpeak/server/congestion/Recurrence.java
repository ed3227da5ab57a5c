package offpeak.server.congestion;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Weekdays;
import offpeak.server.web.MeanSerializer;
import offpeak.simulation.Baseline;

/**
 * Which cell-slots are over capacity day after day, and which only by accident. A standing discount
 * can relieve only the first kind. It takes in those that are over capacity on at least half of the
 * working days, or of the weekend days, and on two dates or more.
 */
public record Recurrence(Kind recurring, Kind occasional, Kind once) {
  private static final int LISTED = 100;

  /**
   * The cell-slots of one kind.
   *
   * @param share of all overload
   * @param worst up to 100 of them, by overload
   */
  public record Kind(int cellSlots, double share, List<CellSlot> worst) {}

  /**
   * A cell-slot, and the dates on which it is over capacity.
   *
   * @param overload the mean over those dates
   */
  public record CellSlot(
      String cell,
      int slot,
      String time,
      int dates,
      @JsonSerialize(using = MeanSerializer.class) double overload) {
    double total() {
      return dates * overload;
    }
  }

  static Recurrence of(Baseline baseline) {
    Network network = baseline.network();
    int[] weekend =
        network.dates().stream()
            .mapToInt(date -> Weekdays.WEEKEND.includes(date) ? 1 : 0)
            .toArray();
    int[] recorded = new int[2];
    IntStream.of(weekend).forEach(kind -> recorded[kind]++);
    List<CellSlot> recurring = new ArrayList<>();
    List<CellSlot> occasional = new ArrayList<>();
    List<CellSlot> once = new ArrayList<>();
    double all = 0;
    for (int node = 0; node < network.nodes(); node++) {
      int[] over = new int[2];
      double overload = 0;
      for (int day = 0; day < weekend.length; day++) {
        overload += baseline.overload(day, node);
        over[weekend[day]] += baseline.overload(day, node) > 0 ? 1 : 0;
      }
      int dates = over[0] + over[1];
      if (dates > 0) {
        boolean usual = isUsual(over[0], recorded[0]) || isUsual(over[1], recorded[1]);
        int slot = network.slotOf(node);
        String cell = network.cellOf(node).id();
        (dates == 1 ? once : usual ? recurring : occasional)
            .add(new CellSlot(cell, slot, network.day().clock(slot), dates, overload / dates));
        all += overload;
      }
    }
    return new Recurrence(kind(recurring, all), kind(occasional, all), kind(once, all));
  }

  private static boolean isUsual(int over, int recorded) {
    return over >= 2 && 2 * over >= recorded;
  }

  private static Kind kind(List<CellSlot> slots, double all) {
    return new Kind(
        slots.size(),
        all == 0 ? 0 : slots.stream().mapToDouble(CellSlot::total).sum() / all,
        slots.stream()
            .sorted(Comparator.comparingDouble(CellSlot::total).reversed())
            .limit(LISTED)
            .toList());
  }
}
