package offpeak.intake.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Cell;

/** Puts the cells of records into the cells and zones that another scenario has. */
final class KnownCells {
  private KnownCells() {}

  /** The known cells that have records, in their own order. */
  static List<CellPlan.Group> match(List<Cell> known, SeenCells seen, BitSet used, Notes notes) {
    List<CellPlan.Group> groups = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    BitSet strangers = (BitSet) used.clone();
    for (Cell cell : known) {
      // Counters may be of whole zones.
      List<String> ids = seen.find(cell.id()) >= 0 ? List.of(cell.id()) : cell.realCells();
      int[] members =
          ids.stream()
              .mapToInt(seen::find)
              .filter(each -> each >= 0 && strangers.get(each))
              .toArray();
      ids.stream().filter(id -> seen.find(id) < 0 || !used.get(seen.find(id))).forEach(absent::add);
      Arrays.stream(members).forEach(strangers::clear);
      if (members.length > 0) {
        groups.add(new CellPlan.Group(cell.id(), facts(cell), members, !ids.contains(cell.id())));
      }
    }
    List<String> unknown = strangers.stream().mapToObj(seen::id).toList();
    if (groups.isEmpty()) {
      throw new BadInputException(
          "no cell is in the other scenario: it has %s, and the counters are of %s"
              .formatted(Words.some(absent), Words.some(unknown)));
    }
    notes.assumed("The time zone, the slots and the cells are those of the other scenario.");
    if (!absent.isEmpty()) {
      notes.warn(
          "There are no counters of %s of the other scenario, so a zone that has one is too quiet: %s."
              .formatted(Words.count(absent.size(), "cell"), Words.some(absent)));
    }
    if (!unknown.isEmpty()) {
      notes.warn(
          "The other scenario lacks %s, left out: %s."
              .formatted(Words.count(unknown.size(), "cell"), Words.some(unknown)));
    }
    return groups;
  }

  private static CellFacts facts(Cell cell) {
    Double lat = cell.lat();
    Double lon = cell.lon();
    return new CellFacts(
        cell.capacity(),
        cell.threshold(),
        lat == null || lon == null ? null : new Position(lat, lon),
        cell.capacityOrigin());
  }
}
