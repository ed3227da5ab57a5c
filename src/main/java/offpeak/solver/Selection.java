package offpeak.solver;

import java.time.LocalDate;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.simulation.Baseline;

/**
 * What a run works on, once its dates are chosen.
 *
 * @param scenario one day, or else two or more dates
 * @param settings the effective ones, with the dates listed if the scenario had any
 */
public record Selection(Scenario scenario, Settings settings) {

  /** The dates that the settings select. The paper's methods take the most overloaded of them. */
  public static Selection of(Scenario scenario, Settings settings) {
    List<LocalDate> dates = dates(scenario.network(), settings);
    if (settings.method().plans() && dates.size() > 1) {
      dates = List.of(Baseline.of(scenario.select(dates)).mostOverloaded());
    }
    return on(scenario, settings, dates);
  }

  /** All the dates that the settings select, whatever the method: a replay plays them all. */
  public static Selection ofReplay(Scenario scenario, Settings settings) {
    return on(scenario, settings, dates(scenario.network(), settings));
  }

  /**
   * A run's settings as a replay on some network starts from them: all its dates that fall on the
   * run's weekdays, or all if none does.
   */
  public static Settings forReplay(Network network, Settings run) {
    boolean some = network.dates().stream().anyMatch(run.weekdays()::includes);
    return run.withDates(DateChoice.ALL)
        .withWeekdays(some || !network.hasDates() ? run.weekdays() : Weekdays.ALL);
  }

  /** The dates that settings select; none if the scenario has one day without a date. */
  public static List<LocalDate> dates(Network network, Settings settings) {
    if (network.hasDates()) {
      return settings.dates().among(network.dates(), settings.weekdays());
    }
    if (!settings.dates().isAll()) {
      throw new BadInputException("dates: the scenario has one day, without a date");
    }
    return List.of();
  }

  private static Selection on(Scenario whole, Settings settings, List<LocalDate> dates) {
    Scenario chosen =
        switch (dates.size()) {
          case 0 -> whole;
          case 1 -> whole.on(dates.get(0));
          default -> whole.select(dates);
        };
    return new Selection(
        chosen, settings.withDates(DateChoice.of(dates)).effective(chosen.revenue()));
  }

  public boolean hasManyDates() {
    return scenario.network().hasDates();
  }
}
