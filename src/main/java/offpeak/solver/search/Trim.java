package offpeak.solver.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.simulation.Chance;
import offpeak.work.Work;

/** Lowers or drops the discounts that buy nothing: billing would have to load each of them. */
public final class Trim {
  private static final int MOST_TRIALS = 30;
  private static final double ROUNDING = 1e-12;

  private final WhatIf whatIf;
  private final Curves curves;
  private final int days;
  private int trialsLeft = MOST_TRIALS;

  /** Judges on this many days, which must be enough to show any effect that matters. */
  public Trim(WhatIf whatIf, int days) {
    this.whatIf = whatIf;
    this.days = days;
    curves = new Curves(whatIf.levers);
  }

  /** A setting that is nowhere higher, is worth as much and costs no more. */
  public int[] of(int[] start, Work work) {
    int[] setting = start.clone();
    boolean lowered = true;
    while (lowered) {
      Outcome now =
          whatIf.learn(setting, new WhatIf.Days(Chance.Series.SPEND, 0, days), curves, 1, work);
      lowered = lower(setting, now, work);
    }
    return setting;
  }

  /**
   * Discounts that each buy nothing may stand in for each other: then half are tried, and so on.
   */
  private boolean lower(int[] setting, Outcome now, Work work) {
    double nothing = ROUNDING * Math.abs(now.value());
    List<Change> idle =
        IntStream.range(0, setting.length)
            .boxed()
            .flatMap(
                lever ->
                    Change.of(curves, lever, setting[lever]).stream()
                        .filter(change -> change.level() < setting[lever] && change.spend() <= 0)
                        .filter(change -> Math.abs(change.value()) <= nothing)
                        .limit(1))
            .sorted(Comparator.comparingDouble(Change::spend))
            .toList();
    for (int size = idle.size(); size > 0 && trialsLeft-- > 0; size /= 2) {
      int[] lower = setting.clone();
      idle.subList(0, size).forEach(change -> lower[change.lever()] = change.level());
      Outcome outcome =
          whatIf.problem.measure(whatIf.levers.discounts(lower), Chance.Series.SPEND, days, work);
      if (outcome.value() >= now.value() - nothing && outcome.spend() <= now.spend()) {
        System.arraycopy(lower, 0, setting, 0, lower.length);
        return true;
      }
    }
    return false;
  }
}
