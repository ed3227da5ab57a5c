package offpeak.simulation;

import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Simulated;
import offpeak.work.Work;

/** Not built yet. */
public final class Simulator {
  private Simulator() {}

  public static Simulated simulate(
      Scenario scenario, Schedule schedule, int days, long seed, Work work) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }
}
