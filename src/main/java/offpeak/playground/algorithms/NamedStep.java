package offpeak.playground.algorithms;

import java.util.List;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.solver.paper.Majorization;
import offpeak.solver.paper.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Trace.Step} with names for its nodes, customers and class.
 *
 * @param sums the sums of the largest loads, for the Gale-Ryser test
 */
public record NamedStep(
    Score score,
    String className,
    List<Vertex> vertices,
    List<Arc> arcs,
    List<Move> candidates,
    @Nullable Move move,
    List<Arc> path,
    boolean relay,
    List<Integer> usersByOption,
    List<Integer> sums) {

  /** A node with the class's users, and those of all classes, background included. */
  public record Vertex(int node, String name, int users, int total, int capacity) {}

  /** A customer could give up one node for another, at a loss of the weight. */
  public record Arc(int from, int to, double weight, String customer) {}

  /** A unit move, with the overload that it removes and what it adds to the objective. */
  public record Move(int from, int to, int relief, double gain, boolean feasible) {
    static Move of(offpeak.solver.paper.Move move, boolean feasible) {
      return new Move(
          move.from(), move.to(), move.gain().relief(), move.gain().objective(), feasible);
    }
  }

  static NamedStep of(Scenario scenario, Trace.Step step, boolean majorizes) {
    Network network = scenario.network();
    int[] loads = step.vertices().stream().mapToInt(Trace.Vertex::users).toArray();
    return new NamedStep(
        step.score(),
        network.className(step.klass()),
        step.vertices().stream().map(vertex -> vertex(network, vertex)).toList(),
        arcs(scenario, step.arcs()),
        step.candidates().stream().map(c -> Move.of(c.move(), c.feasible())).toList(),
        step.move() == null ? null : Move.of(step.move(), true),
        arcs(scenario, step.path()),
        step.relay(),
        step.usersByOption(),
        majorizes ? Majorization.sums(loads) : List.of());
  }

  /** A few slots of one cell are numbered from 1, as in the paper. */
  static String name(Network network, int node) {
    String clock = network.day().clock(network.slotOf(node));
    if (network.cells().size() > 1) {
      return network.cellOf(node).id() + " " + clock;
    }
    return network.slots() <= Trace.MOST_VERTICES ? "slot " + (node + 1) : clock;
  }

  private static Vertex vertex(Network network, Trace.Vertex vertex) {
    int node = vertex.node();
    return new Vertex(
        node, name(network, node), vertex.users(), vertex.total(), network.cellOf(node).capacity());
  }

  private static List<Arc> arcs(Scenario scenario, List<offpeak.solver.paper.Arc> arcs) {
    return arcs.stream()
        .map(a -> new Arc(a.from(), a.to(), a.weight(), scenario.customers().id(a.customer())))
        .toList();
  }
}
