package offpeak.server.compare;

import java.util.function.Function;
import offpeak.model.Spread;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A figure by which runs are compared.
 *
 * @param read its value in a run that has succeeded, or null if that has none
 */
record Metric(String id, String label, Unit unit, Wish wish, Function<Run, @Nullable Spread> read) {

  /** What a figure counts. */
  enum Unit {
    USERS("users"),
    CELL_SLOTS("cell-slots"),
    REQUESTS("requests"),
    RATIO("ratio"),
    POINTS("points"),
    MONEY("a day"),
    OF_REVENUE("% of revenue"),
    OF_LIST_PRICE("% of list price"),
    DISCOUNTS("discounts"),
    SECONDS("seconds");

    private final String words;

    Unit(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }
  }

  /** Which way is better. */
  enum Wish {
    LESS,
    MORE,
    NEITHER
  }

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

  String show(double value, Run run) {
    return unit == Unit.MONEY ? Figures.money(value, run.revision.currency) : Figures.number(value);
  }
}
