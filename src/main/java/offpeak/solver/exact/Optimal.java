package offpeak.solver.exact;

import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.work.Work;

/** Not built yet. */
public final class Optimal {
  private Optimal() {}

  public static PricedPlan solve(Scenario scenario, Work work) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }

  public static PricedPlan price(Scenario scenario, Loads loads, Work work) {
    throw new IllegalStateException("not built yet: " + scenario.name());
  }
}
