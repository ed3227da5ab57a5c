package offpeak.solver.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Removes overload that no class can remove alone, which Algorithm 4 would leave: one class moves a
 * user to a full node, and another class makes room there.
 *
 * <p>A relay is a path from an overloaded node to one with room, in the union of all classes'
 * exchange graphs: an augmenting path of a maximum flow. Where there is none, the overload is the
 * least possible.
 */
final class Relay {
  /** A stretch of the path within one class. */
  record Leg(FeasibleLoads loads, int from, int to) {}

  private Relay() {}

  /** The legs of a relay, in order; none if there is no relay. */
  static List<Leg> find(List<? extends FeasibleLoads> classes, Operator operator, int nodes) {
    Leg[] arrival = new Leg[nodes];
    Deque<Integer> open = new ArrayDeque<>();
    for (int node = 0; node < nodes; node++) {
      if (operator.excess(node) > 0) {
        open.add(node);
      }
    }
    while (!open.isEmpty()) {
      int node = open.remove();
      if (operator.excess(node) < 0) {
        return legsTo(node, arrival);
      }
      for (FeasibleLoads loads : classes) {
        for (Arc arc : loads.arcsFrom(node)) {
          if (arrival[arc.to()] == null && operator.excess(arc.to()) <= 0) {
            arrival[arc.to()] = new Leg(loads, node, arc.to());
            open.add(arc.to());
          }
        }
      }
    }
    return List.of();
  }

  private static List<Leg> legsTo(int end, Leg[] arrival) {
    List<Leg> legs = new ArrayList<>();
    for (Leg leg = arrival[end]; leg != null; leg = arrival[leg.from]) {
      boolean sameClass = !legs.isEmpty() && legs.get(0).loads.klass() == leg.loads.klass();
      legs.add(0, sameClass ? new Leg(leg.loads, leg.from, legs.remove(0).to) : leg);
    }
    return legs;
  }
}
