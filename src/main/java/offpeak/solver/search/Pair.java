package offpeak.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A change of one decision, or of two, of which one may pay for the other. */
record Pair(Change first, @Nullable Change second) {

  /**
   * What the curves expect to gain and to fit in the room left in the budget, the best first: each
   * change alone, and with the best change of another decision.
   */
  static List<Pair> promising(Family family, Curves curves, int[] choice, double room) {
    List<Change> changes = new ArrayList<>();
    Family.Changes possible = family.changes(curves, choice);
    for (int decision = 0; decision < family.decisions(); decision++) {
      changes.addAll(possible.of(decision));
    }
    List<Change> partners = bestForTheirSpend(changes);
    Set<Pair> pairs = new LinkedHashSet<>();
    for (Change change : changes) {
      if (change.value() > 0 && change.spend() <= room) {
        pairs.add(new Pair(change, null));
      }
      Change other = partner(change, partners, room);
      if (other != null && change.value() + other.value() > 0) {
        pairs.add(
            other.decision() < change.decision()
                ? new Pair(other, change)
                : new Pair(change, other));
      }
    }
    return pairs.stream().sorted(Comparator.comparingDouble(Pair::value).reversed()).toList();
  }

  private static @Nullable Change partner(Change change, List<Change> partners, double room) {
    if (change.value() > 0 || change.spend() < 0) {
      for (Change other : partners) {
        if (other.decision() != change.decision() && change.spend() + other.spend() <= room) {
          return other;
        }
      }
    }
    return null;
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

  double value() {
    return first.value() + (second == null ? 0 : second.value());
  }

  int[] appliedTo(Family family, int[] choice) {
    int[] changed = choice.clone();
    family.apply(first, changed);
    if (second != null) {
      family.apply(second, changed);
    }
    return changed;
  }
}
