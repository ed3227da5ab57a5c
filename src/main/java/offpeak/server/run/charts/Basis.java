package offpeak.server.run.charts;

import offpeak.server.run.RunSummary;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Whose loads a view shows. */
enum Basis {
  /** The mean of the simulated days. */
  SIMULATED,
  /** Customers who are exactly as described. */
  PLAN;

  /** The one asked for, if the run has it, and else the one that it has. */
  static Basis of(@Nullable String asked, RunSummary summary) {
    boolean planned =
        FieldText.keyword(asked, "basis", SIMULATED) == PLAN && summary.plan() != null;
    return planned || summary.simulated() == null ? PLAN : SIMULATED;
  }
}
