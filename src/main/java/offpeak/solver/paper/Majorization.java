package offpeak.solver.paper;

import offpeak.model.Scenario;
import offpeak.solver.exact.PricedPlan;
import offpeak.work.Work;

/** Not built yet. */
public final class Majorization {
  private Majorization() {}

  public static PricedPlan solve(Scenario scenario, Work work) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }
}
