package offpeak.solver.search;

import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.simulation.Places;
import offpeak.simulation.Strain;

/**
 * What a node's load costs the aim, {@code objective − penalty × overload}.
 *
 * <p>Requests move but their number is fixed, so Σ weight × users is a constant and is left out.
 * What remains depends on three sums at the node: its users, and the stake, Σ weight × λ, of its
 * real-time users and of the others.
 */
final class NodeCosts {
  /** The three sums of each node. */
  static final class Sums {
    private final int[] users;
    private final double[] realtimeStake;
    private final double[] elasticStake;

    Sums(int nodes) {
      users = new int[nodes];
      realtimeStake = new double[nodes];
      elasticStake = new double[nodes];
    }

    void clear(int node) {
      users[node] = 0;
      realtimeStake[node] = 0;
      elasticStake[node] = 0;
    }
  }

  private final Places places;
  private final boolean balance;
  private final double overloadPenalty;
  private final int[] capacity;
  private final Strain[] realtimeStrain;
  private final Strain[] elasticStrain;
  private final double[] realtimeStake;
  private final double[] elasticStake;
  private final Sums background;

  NodeCosts(Places places, double overloadPenalty) {
    Network network = places.network();
    this.places = places;
    this.overloadPenalty = overloadPenalty;
    balance = network.objective() == Objective.BALANCE;
    capacity = IntStream.range(0, network.nodes()).map(n -> network.cellOf(n).capacity()).toArray();
    realtimeStrain = strainByNode(network, true);
    elasticStrain = strainByNode(network, false);
    realtimeStake = new double[network.classes()];
    elasticStake = new double[network.classes()];
    background = new Sums(network.nodes());
    for (int klass = 0; klass < network.classes(); klass++) {
      double[] stake = network.applicationOf(klass).realtime() ? realtimeStake : elasticStake;
      stake[klass] = network.contractOf(klass).weight() * network.contractOf(klass).lambda();
      for (int node = 0; node < network.nodes(); node++) {
        add(background, klass, node, network.background().users(klass, node));
      }
    }
  }

  private static Strain[] strainByNode(Network network, boolean realtime) {
    Strain[] byCell = Strain.byCell(network, realtime);
    return IntStream.range(0, network.nodes())
        .mapToObj(node -> byCell[node / network.slots()])
        .toArray(Strain[]::new);
  }

  void add(Sums sums, int klass, int node, int users) {
    sums.users[node] += users;
    sums.realtimeStake[node] += users * realtimeStake[klass];
    sums.elasticStake[node] += users * elasticStake[klass];
  }

  /** Sets the sums, background included, and each node's cost; returns the total cost. */
  double assess(long[] usersByPlace, Sums sums, double[] costs) {
    int nodes = capacity.length;
    System.arraycopy(background.users, 0, sums.users, 0, nodes);
    System.arraycopy(background.realtimeStake, 0, sums.realtimeStake, 0, nodes);
    System.arraycopy(background.elasticStake, 0, sums.elasticStake, 0, nodes);
    for (int layer = 0; layer < places.layers(); layer++) {
      int klass = places.klass(layer);
      int first = places.place(layer, 0);
      for (int node = 0; node < nodes; node++) {
        add(sums, klass, node, (int) usersByPlace[first + node]);
      }
    }
    double total = 0;
    for (int node = 0; node < nodes; node++) {
      costs[node] = cost(node, sums.users[node], sums.realtimeStake[node], sums.elasticStake[node]);
      total += costs[node];
    }
    return total;
  }

  /** A node's cost when its sums change. */
  double cost(int node, Sums sums, Sums change) {
    return cost(
        node,
        sums.users[node] + change.users[node],
        sums.realtimeStake[node] + change.realtimeStake[node],
        sums.elasticStake[node] + change.elasticStake[node]);
  }

  private double cost(int node, int users, double realtime, double elastic) {
    double overload = overloadPenalty * Math.max(0, users - capacity[node]);
    if (balance) {
      return overload + (double) users * users;
    }
    double cost = overload + elastic * elasticStrain[node].at(users);
    return realtime == 0 ? cost : cost + realtime * realtimeStrain[node].at(users);
  }
}
