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

  /** A choice that is nowhere higher, is worth as much and costs no more. */
  public int[] of(int[] start, Work work) {
    int[] choice = start.clone();
    boolean lowered = true;
    while (lowered) {
      Outcome now =
          whatIf.learn(
              whatIf.family.setting(choice),
              new WhatIf.Days(Chance.Series.SPEND, 0, days),
              curves,
              1,
              work);
      lowered = lower(choice, now, work);
    }
    return choice;
  }

  /**
   * Discounts that each buy nothing may stand in for each other: then half are tried, and so on.
   */
  private boolean lower(int[] choice, Outcome now, Work work) {
    double nothing = ROUNDING * Math.abs(now.value());
    Family family = whatIf.family;
    Family.Changes changes = family.changes(curves, choice);
    List<Change> idle =
        IntStream.range(0, family.decisions())
            .boxed()
            .flatMap(
                decision ->
                    changes.of(decision).stream()
                        .filter(change -> family.lowers(change, choice) && change.spend() <= 0)
                        .filter(change -> Math.abs(change.value()) <= nothing)
                        .limit(1))
            .sorted(Comparator.comparingDouble(Change::spend))
            .toList();
    for (int size = idle.size(); size > 0 && trialsLeft-- > 0; size /= 2) {
      int[] lower = choice.clone();
      idle.subList(0, size).forEach(change -> family.apply(change, lower));
      Outcome outcome =
          whatIf.problem.measure(family.discounts(lower), Chance.Series.SPEND, days, work);
      if (outcome.value() >= now.value() - nothing && outcome.spend() <= now.spend()) {
        System.arraycopy(lower, 0, choice, 0, lower.length);
        return true;
      }
    }
    return false;
  }
}
