package offpeak.server.run.charts;

import offpeak.model.BadInputException;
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
        switch (FieldText.text(asked)) {
          case "", "simulated" -> false;
          case "plan" -> summary.plan() != null;
          default ->
              throw new BadInputException(
                  "basis must be simulated or plan, but is \"" + asked + "\"");
        };
    return planned || summary.simulated() == null ? PLAN : SIMULATED;
  }
}
