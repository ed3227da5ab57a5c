package offpeak.tariff;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import offpeak.model.Cell;
import offpeak.model.Network;

/** The cells that operations know, numbered in the network's order, with the zone of each. */
public final class RealCells {
  private final List<String> ids = new ArrayList<>();
  private final IntList holders = new IntArrayList();
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

  private RealCells(Network network, Function<Cell, List<String>> idsOf) {
    for (int cell = 0; cell < network.cells().size(); cell++) {
      for (String id : idsOf.apply(network.cells().get(cell))) {
        numbers.put(id, ids.size());
        ids.add(id);
        holders.add(cell);
      }
    }
  }

  public static RealCells of(Network network) {
    return new RealCells(network, Cell::realCells);
  }

  /** Takes each zone for one cell. */
  public static RealCells byZone(Network network) {
    return new RealCells(network, cell -> List.of(cell.id()));
  }

  public int size() {
    return ids.size();
  }

  public String id(int number) {
    return ids.get(number);
  }

  /** The position in the network of the zone that holds a real cell, or of the cell itself. */
  public int holder(int number) {
    return holders.getInt(number);
  }

  /** A real cell's number, or -1 if there is none with this id. */
  public int find(String id) {
    return numbers.getOrDefault(id, -1);
  }
}
