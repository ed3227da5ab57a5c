package offpeak.model;

import java.util.Arrays;
import java.util.List;

/**
 * What operations rule out for the methods that use a ladder.
 *
 * @param excludedCells cells that get no discount in any slot
 * @param excludedSlots slots that get no discount in any cell
 * @param commonSchedule whether all contracts get the same discounts
 */
public record Restrictions(
    List<String> excludedCells, List<Integer> excludedSlots, boolean commonSchedule) {
  public static final Restrictions NONE = new Restrictions(List.of(), List.of(), false);

  public Restrictions {
    excludedCells = excludedCells.stream().distinct().sorted().toList();
    excludedSlots = excludedSlots.stream().distinct().sorted().toList();
  }

  /** For each node, whether it may get a discount. An unknown cell or slot is bad input. */
  public boolean[] openNodes(Network network) {
    boolean[] open = new boolean[network.nodes()];
    Arrays.fill(open, true);
    for (String id : excludedCells) {
      int cell = network.cellIndex().find(id);
      if (cell < 0) {
        throw new BadInputException("excluded_cells: unknown " + Wording.named("cell", id));
      }
      Arrays.fill(open, network.node(cell, 0), network.node(cell + 1, 0), false);
    }
    for (int slot : excludedSlots) {
      Checks.within(slot, 0, network.slots() - 1, "excluded_slots: a slot");
      for (int cell = 0; cell < network.cells().size(); cell++) {
        open[network.node(cell, slot)] = false;
      }
    }
    return open;
  }
}
