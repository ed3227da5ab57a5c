package offpeak.simulation;

import java.util.Arrays;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Schedule;

/**
 * Numbers the places where a request can land. A place is a node in a layer, and there is a layer
 * for each class in which someone makes a request: {@code place = layer × nodes + node}.
 */
public final class Places {
  private final Network network;
  private final int nodes;
  private final int[] classes;

  Places(Scenario scenario) {
    network = scenario.network();
    nodes = network.nodes();
    classes = scenario.demandedClasses();
  }

  public Network network() {
    return network;
  }

  public int size() {
    return classes.length * nodes;
  }

  public int layers() {
    return classes.length;
  }

  public int klass(int layer) {
    return classes[layer];
  }

  int layerOf(int klass) {
    return Arrays.binarySearch(classes, klass);
  }

  public int place(int layer, int node) {
    return layer * nodes + node;
  }

  /** A schedule's discount at each place. */
  public double[] discounts(Schedule schedule) {
    double[] discounts = new double[size()];
    Arrays.setAll(discounts, place -> schedule.discount(classes[place / nodes], place % nodes));
    return discounts;
  }

  Loads loads(long[] users) {
    int[][] byClass = new int[network.classes()][];
    Arrays.fill(byClass, new int[nodes]);
    for (int layer = 0; layer < classes.length; layer++) {
      int first = place(layer, 0);
      byClass[classes[layer]] = new int[nodes];
      Arrays.setAll(byClass[classes[layer]], node -> (int) users[first + node]);
    }
    return new Loads(byClass);
  }

  /** What the requests at each place are paid. */
  public static double spend(long[] users, double[] discounts) {
    double spend = 0;
    for (int place = 0; place < users.length; place++) {
      spend += discounts[place] * (double) users[place];
    }
    return spend;
  }
}
