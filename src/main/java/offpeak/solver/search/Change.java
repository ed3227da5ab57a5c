package offpeak.solver.search;

import java.util.ArrayList;
import java.util.List;

/** Setting one lever to another level, and what the curves expect that to add. */
record Change(int lever, int level, double value, double spend) {

  /** Every change of one lever from its present level. */
  static List<Change> of(Curves curves, int lever, int present) {
    List<Change> changes = new ArrayList<>(curves.levels);
    for (int level = 0; level < curves.levels; level++) {
      if (level != present) {
        double value = curves.valueChange(lever, present, level);
        changes.add(new Change(lever, level, value, curves.spendChange(lever, present, level)));
      }
    }
    return changes;
  }

  /** The value that comes, or goes, with each unit of money. */
  double valuePerMoney() {
    return value / spend;
  }
}
