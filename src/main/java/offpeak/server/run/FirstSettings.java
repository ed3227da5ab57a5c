package offpeak.server.run;

import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.server.scenario.Revision;

/**
 * The settings that the browser and the demo start from: a tariff that can be advertised, for the
 * working days. The API and the commands keep their own defaults.
 */
public final class FirstSettings {
  private static final int GROUPS = 5;
  private static final int WINDOWS = 5;

  /** With fewer working days than this, the weekend's dates are worth more as evidence. */
  private static final int FEWEST_WORKING_DAYS = 4;

  private FirstSettings() {}

  public static Settings of(Revision revision) {
    Settings simple =
        Settings.DEFAULT.withGroups(GROUPS).withWindows(WINDOWS).withCommonSchedule(true);
    long working = revision.dates.stream().filter(Weekdays.WORKING::includes).count();
    return working >= FEWEST_WORKING_DAYS ? simple.withWeekdays(Weekdays.WORKING) : simple;
  }
}
