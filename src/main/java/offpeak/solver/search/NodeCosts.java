package offpeak.solver.search;

import java.util.Arrays;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Settings;
import offpeak.simulation.Places;
import offpeak.simulation.Strain;
import org.jspecify.annotations.Nullable;

/**
 * What a node's load costs the aim, {@code objective − penalty × overload}.
 *
 * <p>Recorded requests move but their number is fixed, and a new one adds no weight of its own. So
 * Σ weight × users is a constant and is left out. What remains depends on three sums at the node:
 * its users, and the stake, Σ weight × λ, of its real-time users and of the others.
 *
 * <p>If only some cells are targeted, any other node costs at least what it costs on the same day
 * without discounts: harm to it counts, and its relief does not.
 */
final class NodeCosts {
  private static final int USERS = 0;
  private static final int REALTIME_STAKE = 1;
  private static final int ELASTIC_STAKE = 2;
  private static final int COST = 3;
  private static final int WIDTH = 4;

  /** Each node's three sums and its cost, side by side, as nodes are visited in no order. */
  static final class Sums {
    private final double[] all;
    private double @Nullable [] floors;

    Sums(int nodes) {
      all = new double[Math.multiplyExact(WIDTH, nodes)];
    }

    void clear(int node) {
      int at = WIDTH * node;
      all[at + USERS] = 0;
      all[at + REALTIME_STAKE] = 0;
      all[at + ELASTIC_STAKE] = 0;
      all[at + COST] = 0;
    }
  }

  private record Curve(int capacity, Strain realtime, Strain elastic) {}

  private final Places places;
  private final boolean balance;
  private final double overloadPenalty;
  private final boolean[] targeted;
  private final Curve[] curveOfNode;

  /** For each class: which stake it adds to, and how much for each user. */
  private final int[] kindOfStake;

  private final double[] stake;

  NodeCosts(Places places, Settings settings) {
    Network network = places.network();
    this.places = places;
    overloadPenalty = settings.overloadPenalty();
    targeted = settings.targeted(network);
    balance = network.objective() == Objective.BALANCE;
    curveOfNode = curves(network);
    kindOfStake = new int[network.classes()];
    stake = new double[network.classes()];
    for (int klass = 0; klass < network.classes(); klass++) {
      kindOfStake[klass] = network.applicationOf(klass).realtime() ? REALTIME_STAKE : ELASTIC_STAKE;
      stake[klass] = network.contractOf(klass).weight() * network.contractOf(klass).lambda();
    }
  }

  /** The sums of a day's background. */
  Sums sums(Loads background) {
    Sums sums = new Sums(background.nodes());
    for (int klass = 0; klass < background.classes(); klass++) {
      for (int node = 0; node < background.nodes(); node++) {
        add(sums, klass, node, background.users(klass, node));
      }
    }
    return sums;
  }

  private static Curve[] curves(Network network) {
    Strain[] realtime = Strain.byCell(network, true);
    Strain[] elastic = Strain.byCell(network, false);
    Curve[] curves = new Curve[network.nodes()];
    for (int cell = 0; cell < realtime.length; cell++) {
      Curve curve = new Curve(network.cells().get(cell).capacity(), realtime[cell], elastic[cell]);
      Arrays.fill(curves, network.node(cell, 0), network.node(cell + 1, 0), curve);
    }
    return curves;
  }

  void add(Sums sums, int klass, int node, int users) {
    sums.all[WIDTH * node + USERS] += users;
    sums.all[WIDTH * node + kindOfStake[klass]] += users * stake[klass];
  }

  /** Sets the least cost of each node outside the targeted cells, from a day without discounts. */
  void setFloors(long[] usersByPlace, Sums background, Sums sums) {
    double[] floors = sums.floors == null ? new double[curveOfNode.length] : sums.floors;
    sums.floors = null;
    assess(usersByPlace, background, sums);
    int slots = places.network().slots();
    Arrays.setAll(floors, node -> targeted[node / slots] ? 0 : sums.all[WIDTH * node + COST]);
    sums.floors = floors;
  }

  /** Sets the sums, background included, and each node's cost; returns the total cost. */
  double assess(long[] usersByPlace, Sums background, Sums sums) {
    double[] all = sums.all;
    System.arraycopy(background.all, 0, all, 0, all.length);
    for (int layer = 0; layer < places.layers(); layer++) {
      int klass = places.klass(layer);
      int first = places.place(layer, 0);
      for (int node = 0; node < curveOfNode.length; node++) {
        add(sums, klass, node, (int) usersByPlace[first + node]);
      }
    }
    double total = 0;
    for (int node = 0; node < curveOfNode.length; node++) {
      int at = WIDTH * node;
      all[at + COST] =
          cost(node, sums, all[at + USERS], all[at + REALTIME_STAKE], all[at + ELASTIC_STAKE]);
      total += all[at + COST];
    }
    return total;
  }

  /** Brings the cost of a change to a node's sums up to date, and returns by how much it rose. */
  double reprice(int node, Sums sums, Sums change) {
    int at = WIDTH * node;
    double[] was = sums.all;
    double[] added = change.all;
    double before = added[at + COST];
    added[at + COST] =
        cost(
                node,
                sums,
                was[at + USERS] + added[at + USERS],
                was[at + REALTIME_STAKE] + added[at + REALTIME_STAKE],
                was[at + ELASTIC_STAKE] + added[at + ELASTIC_STAKE])
            - was[at + COST];
    return added[at + COST] - before;
  }

  private double cost(int node, Sums day, double load, double realtime, double elastic) {
    Curve curve = curveOfNode[node];
    int users = (int) load;
    double overload = overloadPenalty * Math.max(0, users - curve.capacity);
    double cost =
        balance
            ? overload + load * load
            : overload + elastic * curve.elastic.at(users) + realtime * curve.realtime.at(users);
    return day.floors == null ? cost : Math.max(cost, day.floors[node]);
  }
}
