package offpeak.editing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import offpeak.model.Background;
import offpeak.model.BadInputException;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Changes the background load. */
public final class BackgroundEdits {
  private BackgroundEdits() {}

  /** The background users of one class in one cell, for each slot. */
  public static int[] day(Network network, int klass, int cell) {
    return network.backgroundDay(klass, cell, null);
  }

  /** Replaces one class's day in one cell. A day of zeros removes it. */
  public static Scenario set(Scenario scenario, int klass, String cell, int[] load) {
    return set(scenario, klass, cell, null, load);
  }

  /** The same for the users of one date alone, or with null for those of every date. */
  public static Scenario set(
      Scenario scenario, int klass, String cell, @Nullable LocalDate date, int[] load) {
    Network network = scenario.network();
    if (load.length != network.slots()) {
      throw new BadInputException(
          "load has %s entries, but the day has %s slots".formatted(load.length, network.slots()));
    }
    Background background = network.datedBackground();
    int[][] users = background.part(date).toArray();
    int first = network.node(network.cellIndex().require(cell), 0);
    System.arraycopy(load, 0, users[klass], first, load.length);
    return scenario.withNetwork(
        network.withDatedBackground(background.withPart(date, new Loads(users))));
  }

  /**
   * Changes the load of some classes in some cells by a percentage, on every date, rounded half up
   * in each slot.
   */
  public static Scenario scale(
      Scenario scenario, int[] classes, Collection<String> cells, double percent) {
    CellAdjustment.requireOrdinary(percent);
    if (percent < -100) {
      throw new BadInputException("a load cannot fall by more than 100%");
    }
    Network network = scenario.network();
    int[] nodes =
        Arrays.stream(CellEdits.positions(network, cells)).flatMap(network::nodesOf).toArray();
    return scenario.withNetwork(
        network.withDatedBackground(
            network.datedBackground().map(part -> scaled(part, classes, nodes, percent))));
  }

  private static Loads scaled(Loads part, int[] classes, int[] nodes, double percent) {
    int[][] users = part.toArray();
    for (int klass : classes) {
      for (int node : nodes) {
        if (users[klass][node] > 0) {
          users[klass][node] = CellAdjustment.grown(users[klass][node], percent);
        }
      }
    }
    return new Loads(users);
  }
}
