package offpeak.formats;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.model.Weekdays;
import offpeak.tariff.RealCells;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import org.jspecify.annotations.Nullable;

/**
 * A schedule with all that an export says of it, but for the dates.
 *
 * @param cells what the export's rows go by
 * @param groupNames by the groups' labels
 * @param facts where it comes from, and what it assumes
 * @param version tells its prices in a catalog from those of another schedule
 */
public record ScheduleSource(
    Network network,
    Schedule schedule,
    RealCells cells,
    Weekdays weekdays,
    Map<String, String> groupNames,
    List<Fact> facts,
    @Nullable String version) {

  /** One line of the sheet that says what a workbook holds. */
  public record Fact(String label, String value) {}

  /** A schedule of which nothing more is known. */
  public static ScheduleSource of(Network network, Schedule schedule) {
    return new ScheduleSource(
        network, schedule, RealCells.of(network), Weekdays.ALL, Map.of(), List.of(), null);
  }

  /** Reads {@code cell} or {@code zone}; a fault calls the choice {@code what}. */
  public static boolean isByZone(String choice, String what) {
    if (!List.of("cell", "zone").contains(choice)) {
      throw new BadInputException("%s must be cell or zone, but is \"%s\"".formatted(what, choice));
    }
    return choice.equals("zone");
  }

  public ScheduleSource byZone() {
    return new ScheduleSource(
        network, schedule, RealCells.byZone(network), weekdays, groupNames, facts, version);
  }

  public ScheduleSource on(Weekdays days) {
    return new ScheduleSource(network, schedule, cells, days, groupNames, facts, version);
  }

  /** The same with more facts, which stand before those that it has. */
  public ScheduleSource stating(List<Fact> more) {
    List<Fact> all = Stream.concat(more.stream(), facts.stream()).toList();
    return new ScheduleSource(network, schedule, cells, weekdays, groupNames, all, version);
  }

  public ScheduleSource withVersion(String other) {
    return new ScheduleSource(network, schedule, cells, weekdays, groupNames, facts, other);
  }

  public TariffWords words() {
    return new TariffWords(Tariff.of(network, schedule), weekdays, groupNames);
  }
}
