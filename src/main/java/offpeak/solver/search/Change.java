package offpeak.solver.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Altering one decision of a {@link Family}, and what the curves expect that to add.
 *
 * @param first with {@code length}, the slots that change in a tariff's row
 * @param level the new level, or the new group of a tariff's member
 */
record Change(int decision, int first, int length, int level, double value, double spend) {

  /** Every change of one lever from its present level. */
  static List<Change> of(Curves curves, int lever, int present) {
    List<Change> changes = new ArrayList<>(curves.levels);
    for (int level = 0; level < curves.levels; level++) {
      if (level != present) {
        double value = curves.valueChange(lever, present, level);
        changes.add(
            new Change(lever, 0, 0, level, value, curves.spendChange(lever, present, level)));
      }
    }
    return changes;
  }

  /** The value that comes, or goes, with each unit of money. */
  double valuePerMoney() {
    return value / spend;
  }
}
