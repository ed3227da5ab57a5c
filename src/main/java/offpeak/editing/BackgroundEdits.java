package offpeak.editing;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** Changes the background load. */
public final class BackgroundEdits {
  private BackgroundEdits() {}

  /** The background users of one class in one cell, for each slot. */
  public static int[] day(Network network, int klass, int cell) {
    int[] users = new int[network.slots()];
    Arrays.setAll(users, slot -> network.background().users(klass, network.node(cell, slot)));
    return users;
  }

  /** Replaces one class's day in one cell. A day of zeros removes it. */
  public static Scenario set(Scenario scenario, int klass, String cell, int[] load) {
    Network network = scenario.network();
    if (load.length != network.slots()) {
      throw new BadInputException(
          "load has %s entries, but the day has %s slots".formatted(load.length, network.slots()));
    }
    int[][] users = network.background().toArray();
    int first = network.node(network.cellIndex().require(cell), 0);
    System.arraycopy(load, 0, users[klass], first, load.length);
    return scenario.withNetwork(network.withBackground(new Loads(users)));
  }

  /**
   * Changes the load of some classes in some cells by a percentage, rounded half up in each slot.
   */
  public static Scenario scale(
      Scenario scenario, int[] classes, Collection<String> cells, double percent) {
    CellAdjustment.requireOrdinary(percent);
    if (percent < -100) {
      throw new BadInputException("a load cannot fall by more than 100%");
    }
    Network network = scenario.network();
    int[][] users = network.background().toArray();
    for (int cell : CellEdits.positions(network, cells)) {
      for (int klass : classes) {
        IntStream.range(network.node(cell, 0), network.node(cell + 1, 0))
            .filter(node -> users[klass][node] > 0)
            .forEach(
                node -> users[klass][node] = CellAdjustment.grown(users[klass][node], percent));
      }
    }
    return scenario.withNetwork(network.withBackground(new Loads(users)));
  }
}
