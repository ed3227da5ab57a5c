package offpeak.solver.paper;

import java.util.Arrays;
import offpeak.model.Cell;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Satisfaction;
import offpeak.model.Score;
import org.jspecify.annotations.Nullable;

/**
 * The current loads N and the operator's function f* around them. It is a sum over nodes, so a move
 * is worth what leaving one node gains plus what joining another gains.
 */
final class Operator {
  private final Network network;
  private final int[][] users;
  private final int[] total;
  private final @Nullable Gain[][] joining;
  private final @Nullable Gain[][] leaving;

  Operator(Network network, Loads start) {
    this.network = network;
    this.users = start.toArray();
    this.total = new int[network.nodes()];
    Arrays.setAll(total, node -> start.total(node) + network.background().total(node));
    this.joining = new Gain[network.classes()][network.nodes()];
    this.leaving = new Gain[network.classes()][network.nodes()];
  }

  int users(int klass, int node) {
    return users[klass][node];
  }

  /** The users of all classes at a node, background included. */
  int total(int node) {
    return total[node];
  }

  /** The users past a node's capacity; negative while it has room. */
  int excess(int node) {
    return total[node] - network.cellOf(node).capacity();
  }

  Loads loads() {
    return new Loads(new Loads(users).toArray());
  }

  Score score() {
    return Score.of(network, new Loads(users));
  }

  Move move(int klass, int from, int to) {
    return new Move(klass, from, to, leaving(klass, from).plus(joining(klass, to)));
  }

  void apply(Move move) {
    add(move.klass(), move.from(), -1);
    add(move.klass(), move.to(), 1);
  }

  Gain joining(int klass, int node) {
    Gain gain = joining[klass][node];
    if (gain == null) {
      gain = oneMore(klass, node, 0);
      joining[klass][node] = gain;
    }
    return gain;
  }

  Gain leaving(int klass, int node) {
    Gain gain = leaving[klass][node];
    if (gain == null) {
      gain = oneMore(klass, node, 1).reversed();
      leaving[klass][node] = gain;
    }
    return gain;
  }

  private void add(int klass, int node, int change) {
    users[klass][node] += change;
    total[node] += change;
    for (int any = 0; any < users.length; any++) {
      joining[any][node] = null;
      leaving[any][node] = null;
    }
  }

  /** The gain of one more user of a class, after {@code absent} of them have been taken away. */
  private Gain oneMore(int klass, int node, int absent) {
    Cell cell = network.cellOf(node);
    int before = total[node] - absent;
    int relief = before >= cell.capacity() ? -1 : 0;
    if (network.objective() == Objective.BALANCE) {
      return new Gain(relief, -(2.0 * before + 1));
    }
    double gain =
        network.contractOf(klass).weight() * Satisfaction.of(network, klass, cell, before + 1);
    for (int other = 0; other < users.length; other++) {
      int present =
          network.background().users(other, node)
              + users[other][node]
              - (other == klass ? absent : 0);
      if (present > 0) {
        double change =
            Satisfaction.of(network, other, cell, before + 1)
                - Satisfaction.of(network, other, cell, before);
        gain += network.contractOf(other).weight() * present * change;
      }
    }
    return new Gain(relief, gain);
  }
}
