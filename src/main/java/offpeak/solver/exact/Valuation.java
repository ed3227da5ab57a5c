package offpeak.solver.exact;

import offpeak.model.Contract;
import offpeak.model.Network;
import offpeak.model.Objective;

/**
 * The objective in the form that the solver works with. With n users at a node in all, each user
 * adds {@code weight − burden × curve(n)}, where the curve is convex and rising.
 *
 * <p>For satisfaction the burden is weight × λ, and there are two curves: the strain on real-time
 * applications and that on the others. For balance the weight is 0, the burden 1 and the curve n.
 */
final class Valuation {
  static final int CURVES = 2;

  /** All that the objective knows of a class. Classes of one kind are interchangeable. */
  record Kind(double weight, double burden, int curve) {
    boolean sameAs(Kind other) {
      return weight == other.weight && burden == other.burden && curve == other.curve;
    }
  }

  private final Network network;
  private final boolean balance;
  private final Strain[][] strain;
  private final int[] backgroundUsers;
  private final double[][] backgroundBurden;

  Valuation(Network network) {
    this.network = network;
    this.balance = network.objective() == Objective.BALANCE;
    this.strain = new Strain[][] {Strain.ofNodes(network, false), Strain.ofNodes(network, true)};
    this.backgroundUsers = new int[network.nodes()];
    this.backgroundBurden = new double[CURVES][network.nodes()];
    for (int klass = 0; klass < network.classes(); klass++) {
      Kind kind = kindOf(klass);
      for (int node = 0; node < backgroundUsers.length; node++) {
        int users = network.background().users(klass, node);
        backgroundUsers[node] += users;
        backgroundBurden[kind.curve][node] += kind.burden * users;
      }
    }
  }

  Kind kindOf(int klass) {
    if (balance) {
      return new Kind(0, 1, 0);
    }
    Contract contract = network.contractOf(klass);
    int curve = network.applicationOf(klass).realtime() ? 1 : 0;
    return new Kind(contract.weight(), contract.weight() * contract.lambda(), curve);
  }

  int capacity(int node) {
    return network.cellOf(node).capacity();
  }

  double curve(int curve, int node, int users) {
    return balance ? users : strain[curve][node].at(users);
  }

  /** What one more user adds to the curve. */
  double rise(int curve, int node, int users) {
    return balance ? 1 : strain[curve][node].rise(users);
  }

  /** A crowd of the background users alone. */
  Crowd background() {
    double[][] burden = {backgroundBurden[0].clone(), backgroundBurden[1].clone()};
    return new Crowd(backgroundUsers.clone(), burden);
  }

  /** Users who stay where they are: their number at each node, and their burden on each curve. */
  record Crowd(int[] users, double[][] burden) {
    void add(Kind kind, int[] load) {
      for (int node = 0; node < users.length; node++) {
        users[node] += load[node];
        burden[kind.curve][node] += kind.burden * load[node];
      }
    }
  }
}
