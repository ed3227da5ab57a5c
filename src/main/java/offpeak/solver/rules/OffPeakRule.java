package offpeak.solver.rules;

import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.work.Work;

/** Not built yet. */
public final class OffPeakRule {
  private OffPeakRule() {}

  public static Schedule solve(Scenario scenario, Settings settings, Work work) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }
}
