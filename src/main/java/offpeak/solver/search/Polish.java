package offpeak.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offpeak.simulation.Chance;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Local search for a few levers, where each takes so much of the budget that no price on money
 * finds the best mix. It changes one lever, or two, of which one may pay for the other. The curves
 * say which changes look best, and playing the same days again decides.
 */
public final class Polish {
  private static final Change NOTHING = new Change(Levers.NONE, 0, 0, 0);

  private record Pair(Change first, Change second) {
    double value() {
      return first.value() + second.value();
    }

    int[] appliedTo(int[] setting) {
      int[] changed = setting.clone();
      changed[first.lever()] = first.level();
      if (second.lever() != Levers.NONE) {
        changed[second.lever()] = second.level();
      }
      return changed;
    }
  }

  private final WhatIf whatIf;
  private final Problem problem;
  private final Curves curves;
  private final int days;
  private int trialsLeft;

  /** A search that measures at most {@code trials} settings, each on the same {@code days}. */
  public Polish(WhatIf whatIf, int days, int trials) {
    this.whatIf = whatIf;
    this.days = days;
    problem = whatIf.problem;
    curves = new Curves(whatIf.levers);
    trialsLeft = trials;
  }

  /** Improves an affordable setting, and keeps it affordable. */
  public int[] improve(int[] start, Work work) {
    int[] setting = start;
    int trials = trialsLeft;
    while (trialsLeft > 0) {
      Outcome now =
          whatIf.learn(setting, new WhatIf.Days(Chance.Series.SPEND, 0, days), curves, 1, work);
      int[] better = firstBetter(setting, now, work);
      if (better == null) {
        break;
      }
      setting = better;
      work.progress(1 - (double) trialsLeft / trials);
    }
    return setting;
  }

  private int @Nullable [] firstBetter(int[] setting, Outcome now, Work work) {
    for (Pair pair : promising(setting, problem.budget() - now.spend())) {
      if (trialsLeft-- <= 0) {
        break;
      }
      int[] changed = pair.appliedTo(setting);
      Outcome outcome =
          problem.measure(whatIf.levers.discounts(changed), Chance.Series.SPEND, days, work);
      if (problem.affords(outcome) && outcome.value() > now.value()) {
        return changed;
      }
    }
    return null;
  }

  /** Each change alone, and with the best change of another lever that the room allows. */
  private List<Pair> promising(int[] setting, double room) {
    List<Change> changes = new ArrayList<>();
    for (int lever = 0; lever < setting.length; lever++) {
      changes.addAll(Change.of(curves, lever, setting[lever]));
    }
    List<Change> partners = bestForTheirSpend(changes);
    List<Pair> pairs = new ArrayList<>();
    for (Change change : changes) {
      if (change.spend() <= room) {
        pairs.add(new Pair(change, NOTHING));
      }
      partners.stream()
          .filter(other -> other.lever() != change.lever())
          .filter(other -> change.spend() + other.spend() <= room)
          .findFirst()
          .filter(other -> change.value() > 0 || change.spend() < 0)
          .map(
              other ->
                  other.lever() < change.lever()
                      ? new Pair(other, change)
                      : new Pair(change, other))
          .ifPresent(pairs::add);
    }
    return pairs.stream()
        .filter(pair -> pair.value() > 0)
        .distinct()
        .sorted(Comparator.comparingDouble(Pair::value).reversed())
        .toList();
  }

  /** The changes that no cheaper one beats, the most valuable first. */
  private static List<Change> bestForTheirSpend(List<Change> changes) {
    List<Change> best = new ArrayList<>();
    for (Change change :
        changes.stream().sorted(Comparator.comparingDouble(Change::spend)).toList()) {
      if (best.isEmpty() || change.value() > best.get(0).value()) {
        best.add(0, change);
      }
    }
    return best;
  }
}
