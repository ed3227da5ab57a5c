package offpeak.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Scenario;

/**
 * A scenario's recorded days, laid out for playing: one for each date, or else its one day. They
 * share their places. Simulated day d of any series plays the record at d modulo their number.
 */
public record Records(Scenario scenario, Places places, List<RecordedDay> days) {
  public Records {
    days = List.copyOf(days);
  }

  public static Records of(Scenario scenario) {
    Places places = new Places(scenario);
    List<RecordedDay> days = new ArrayList<>();
    // One date's copy of the customers at a time: all of them would double the scenario.
    for (LocalDate date : scenario.network().dates()) {
      days.add(new RecordedDay(days.size(), scenario.on(date), places));
    }
    return new Records(
        scenario, places, days.isEmpty() ? List.of(new RecordedDay(0, scenario, places)) : days);
  }

  /** The fewest simulated days from {@code days} on that play each record equally often. */
  public int evenly(int wanted) {
    return (wanted + days.size() - 1) / days.size() * days.size();
  }
}
