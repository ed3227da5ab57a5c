package offpeak.simulation;

import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.model.Schedule;

/** Not built yet. */
public final class Response {
  private Response() {}

  public static Loads baseline(Scenario scenario) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }

  public static Loads to(Scenario scenario, Schedule schedule) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }
}
