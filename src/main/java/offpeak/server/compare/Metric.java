package offpeak.server.compare;

import java.util.function.Function;
import offpeak.model.Figure.Better;
import offpeak.model.Spread;
import offpeak.model.Unit;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A figure by which runs are compared.
 *
 * @param read its value in a run that has succeeded, or null if that has none
 */
record Metric(
    String id, String label, Unit unit, Better better, Function<Run, @Nullable Spread> read) {

  @Nullable Spread of(Run run) {
    return run.succeeded() ? read.apply(run) : null;
  }

  /** The mean less the baseline's; null unless both have one, in the same unit. */
  @Nullable Double difference(Run run, Run baseline) {
    Spread value = of(run);
    Spread base = of(baseline);
    boolean sameUnit =
        switch (unit) {
          case MONEY -> run.revision.currency.equals(baseline.revision.currency);
          case POINTS -> run.revision.objective == baseline.revision.objective;
          default -> true;
        };
    return value == null || base == null || !sameUnit ? null : value.mean() - base.mean();
  }

  /**
   * Whether one run can be called better than the other by it. A gain is measured from its own day
   * without discounts, so the better network may well gain less.
   */
  boolean ranks(Run run, Run baseline) {
    return unit != Unit.POINTS
        || (run.revision.fingerprint.equals(baseline.revision.fingerprint)
            && run.settings().dates().equals(baseline.settings().dates()));
  }

  String show(double value, Run run) {
    return unit == Unit.MONEY ? Figures.money(value, run.revision.currency) : Figures.number(value);
  }
}
