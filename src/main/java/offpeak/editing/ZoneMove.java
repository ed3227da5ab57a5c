package offpeak.editing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.model.Background;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;

/**
 * Puts a scenario on the clocks of another time zone: everything keeps its instant and gets another
 * slot. One day is turned round. With dates, what passes midnight goes to the neighbouring date,
 * and a date whose hours were not all recorded is left out.
 */
public final class ZoneMove {
  private final Scenario scenario;
  private final Network network;
  private final ZoneId zone;
  private final int slots;

  /** The slots by which each recorded date moves; they differ if only one zone has summer time. */
  private final SortedMap<LocalDate, Integer> steps = new TreeMap<>();

  private ZoneMove(Scenario scenario, ZoneId zone) {
    this.scenario = scenario;
    this.network = scenario.network();
    this.zone = zone;
    this.slots = network.slots();
    for (LocalDate date : network.dates()) {
      steps.put(
          date, stepsAt(date.atTime(LocalTime.NOON).atZone(network.day().timezone()).toInstant()));
    }
  }

  /** A scenario without dates moves by the difference that the two zones have {@code now}. */
  public static Scenario to(Scenario scenario, ZoneId zone, Instant now) {
    ZoneMove move = new ZoneMove(scenario, zone);
    Scenario moved =
        move.moved(move.steps.values().stream().findFirst().orElseGet(() -> move.stepsAt(now)));
    return SettingEdits.change(moved, zone, move.network.currency(), move.network.objective());
  }

  private int stepsAt(Instant instant) {
    Day day = network.day();
    int seconds =
        zone.getRules().getOffset(instant).getTotalSeconds()
            - day.timezone().getRules().getOffset(instant).getTotalSeconds();
    if (seconds != 0 && day.slots() * day.slotMinutes() < Day.MINUTES) {
      throw new BadInputException("the slots cannot be moved, because they do not fill the day");
    }
    if (Math.abs(seconds) >= 60 * Day.MINUTES) {
      throw new BadInputException("the slots cannot be moved by a whole day or more");
    }
    if (seconds % (60 * day.slotMinutes()) != 0) {
      throw new BadInputException(
          "%s is %s minutes from %s, so slots of %s minutes cannot be moved there; import the files again in that zone"
              .formatted(zone, Math.abs(seconds / 60), day.timezone(), day.slotMinutes()));
    }
    return seconds / (60 * day.slotMinutes());
  }

  /** What holds on every date is turned by {@code usual} slots. */
  private Scenario moved(int usual) {
    if (usual == 0 && steps.values().stream().allMatch(own -> own == 0)) {
      return scenario;
    }
    Network moved = network.withDatedBackground(background(usual));
    CustomersBuilder builder = new CustomersBuilder(moved);
    Customers customers = scenario.customers();
    CustomerMove move = new CustomerMove(network, customers, moved.dates(), builder);
    for (int row = 0; row < customers.size(); row++) {
      LocalDate date = customers.date(row);
      move.add(row, date == null ? usual : Objects.requireNonNull(steps.get(date)));
    }
    return new Scenario(scenario.name(), moved, builder.build());
  }

  private Background background(int usual) {
    Map<LocalDate, int[][]> users = new TreeMap<>();
    wholeDates().forEach(date -> users.put(date, new int[network.classes()][network.nodes()]));
    steps.forEach(
        (date, own) -> {
          for (int slot = 0; slot < slots; slot++) {
            int[][] target = users.get(date.plusDays(Math.floorDiv(slot + own, slots)));
            if (target != null) {
              add(network.datedBackground().onlyOn(date), slot, own, target);
            }
          }
        });
    int[][] everyDate = new int[network.classes()][network.nodes()];
    for (int slot = 0; slot < slots; slot++) {
      add(network.background(), slot, usual, everyDate);
    }
    SortedMap<LocalDate, Loads> byDate = new TreeMap<>();
    users.forEach((date, loads) -> byDate.put(date, new Loads(loads)));
    return new Background(new Loads(everyDate), byDate);
  }

  /** The dates whose other hours come from a date that is recorded too. */
  private List<LocalDate> wholeDates() {
    List<LocalDate> whole =
        steps.entrySet().stream()
            .filter(
                own -> steps.containsKey(own.getKey().minusDays(Integer.signum(own.getValue()))))
            .map(Map.Entry::getKey)
            .toList();
    if (whole.isEmpty() && network.hasDates()) {
      throw new BadInputException(
          "no date would be whole in %s, because no two dates follow each other; import the files again in that zone"
              .formatted(zone));
    }
    return whole;
  }

  private void add(Loads source, int slot, int later, int[][] target) {
    int moved = Math.floorMod(slot + later, slots);
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int cell = 0; cell < network.cells().size(); cell++) {
        target[klass][network.node(cell, moved)] += source.users(klass, network.node(cell, slot));
      }
    }
  }
}
