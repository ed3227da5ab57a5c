package offpeak.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes cells. */
public final class CellEdits {
  private static final String KIND = "cell";

  private CellEdits() {}

  public static Scenario add(Scenario scenario, Cell cell) {
    Network network = scenario.network();
    Entries.requireFree(network.cellIndex(), KIND, cell.id(), Pairing.NONE);
    return carry(scenario, Entries.appended(network.cells(), cell), null);
  }

  /**
   * Under a new id the cell keeps its visitors and its background load. A zone keeps its members
   * unless others are given, and a measured capacity stays so unless it changes.
   */
  public static Scenario change(Scenario scenario, String id, Cell cell) {
    Network network = scenario.network();
    int position = network.cellIndex().require(id);
    Entries.requireFree(network.cellIndex(), KIND, cell.id(), position);
    Cell old = network.cells().get(position);
    Cell changed = cell.members().isEmpty() ? cell.withMembers(old.members()) : cell;
    if (cell.capacity() == old.capacity()
        && cell.capacityOrigin() == Origin.GIVEN
        && !old.estimated()) {
      changed = changed.withCapacity(cell.capacity(), cell.threshold(), old.capacityOrigin());
    }
    return scenario.withNetwork(
        network.withCells(Entries.replaced(network.cells(), position, changed)));
  }

  /** Changes many cells alike. If one of them cannot take the change, none is changed. */
  public static Scenario adjust(Scenario scenario, Collection<String> ids, CellAdjustment change) {
    Network network = scenario.network();
    List<Cell> cells = new ArrayList<>(network.cells());
    for (int position : positions(network, ids)) {
      cells.set(position, change.applyTo(cells.get(position)));
    }
    return scenario.withNetwork(network.withCells(cells));
  }

  /**
   * The heir takes the cell's visitors and background load, and a zone's members too. Without one
   * the background load goes with the cell, and a cell that customers pass through is refused.
   */
  public static Scenario remove(Scenario scenario, String id, @Nullable String heir) {
    Network network = scenario.network();
    int position = network.cellIndex().require(id);
    if (heir == null) {
      Customers customers = scenario.customers();
      Entries.requireNoCustomers(
          customers,
          customer ->
              IntStream.range(0, network.slots())
                  .anyMatch(slot -> customers.cell(customer, slot) == position),
          Wording.named(KIND, id),
          "name another cell to take its users");
    }
    List<Cell> cells = new ArrayList<>(network.cells());
    Cell removed = cells.remove(position);
    if (!removed.members().isEmpty()) {
      cells.replaceAll(cell -> cell.id().equals(heir) ? joined(cell, removed) : cell);
    }
    return carry(scenario, cells, heir);
  }

  private static Cell joined(Cell heir, Cell zone) {
    return heir.withMembers(
        Stream.concat(heir.realCells().stream(), zone.members().stream()).toList());
  }

  static int[] positions(Network network, Collection<String> ids) {
    if (ids.isEmpty()) {
      throw new BadInputException("no cell is chosen; choose at least one");
    }
    return ids.stream().mapToInt(network.cellIndex()::require).distinct().toArray();
  }

  private static Scenario carry(Scenario scenario, List<Cell> all, @Nullable String heir) {
    Network network = scenario.network();
    return Renumbering.carry(scenario, network.contracts(), network.applications(), all, heir);
  }
}
